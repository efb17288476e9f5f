import '@angular/compiler';
import type { HttpClient } from '@angular/common/http';
import {
  CastResponse,
  CastResponseContainer,
  Field,
  HasInterception,
  InterceptionContainer,
  InterceptModel,
  InterceptParam,
  Model,
} from 'cast-lib';
import * as t from 'cast-lib/codecs';
import { firstValueFrom, type Observable } from 'rxjs';

@InterceptModel({ send: (line: Line) => ({ ...line, sku: `SKU-${line.sku}` }) })
@Model({ naming: 'snake_case' })
export class Line {
  @Field(t.string()) sku!: string;
  @Field(t.int({ min: 1 })) unitCount = 1;
}

@Model({ naming: 'snake_case' })
export class Order {
  @Field(t.int(), { send: false }) id!: number;
  @Field(t.string({ min: 1 })) shipTo!: string;
  @Field(t.nullable(t.date())) dueOn: Date | null = null;
  @Field(t.array(Line)) lines: Line[] = [];
  @Field(t.int(), { send: 'staff' }) discount = 0;
}

@Model({ naming: 'PascalCase' })
export class Customer {
  @Field(t.bigint()) accountNumber!: bigint;
  @Field(t.email(), { path: 'Contact.Email' }) email!: string;
}

@CastResponseContainer({ $default: { model: () => Order } })
@InterceptionContainer({ importOne: { 0: (order) => ({ ...order, source: 'import' }) } })
export class OrderService {
  constructor(
    private readonly http: HttpClient,
    private readonly url: string,
  ) {}

  @HasInterception
  @CastResponse()
  save(@InterceptParam order: Order): Observable<Order> {
    return this.http.put<Order>(`${this.url}/${order.id}`, order);
  }

  @HasInterception
  saveAsStaff(@InterceptParam({ groups: ['staff'] }) order: Order) {
    return this.save(order);
  }

  @HasInterception
  saveAll(@InterceptParam orders: Order[]) {
    return this.http.post(this.url, orders);
  }

  @HasInterception
  checkOut(@InterceptParam body: { order: Order; customer: Customer }) {
    return this.http.post(this.url, body);
  }

  @HasInterception
  checkOutFor(@InterceptParam order: Order, @InterceptParam customer: Customer) {
    return this.http.post(this.url, { order, customer });
  }

  @HasInterception
  patch(@InterceptParam({ fallback: '$default' }) part: Partial<Order>) {
    return this.http.patch(this.url, part);
  }

  @HasInterception
  importOne(@InterceptParam order: Order) {
    return this.http.post(this.url, order);
  }

  @HasInterception
  saveWith(@InterceptParam order: Order, extra: object) {
    return this.http.post(this.url, { ...order, ...extra });
  }

  @HasInterception
  saveAtOnce(@InterceptParam order: Order) {
    return firstValueFrom(this.http.post(this.url, order));
  }

  @HasInterception
  upload(@InterceptParam order: Order, file: Blob) {
    const form = new FormData();
    form.set('order', JSON.stringify(order));
    form.set('file', file);
    return this.http.post(this.url, form);
  }
}
