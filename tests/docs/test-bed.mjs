import { TestBed } from '@angular/core/testing';
import { platformServerTesting, ServerTestingModule } from '@angular/platform-server/testing';

// What `ng test` does before the first spec.
TestBed.initTestEnvironment(ServerTestingModule, platformServerTesting());
