import { DOCUMENT } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';

// What `ng test` does before the first spec. Services need no more of a document than this.
const document = { cookie: '', location: new URL('http://localhost/') };
TestBed.initTestEnvironment(
  BrowserTestingModule,
  platformBrowserTesting([{ provide: DOCUMENT, useValue: document }]),
);
