import { Controller, Delete, Get, NotFoundException, Param, Query } from '@nestjs/common';
import * as t from 'cast-lib/codecs';
import { Field, schemaOf } from 'cast-lib/core';
import { PriceFilter, priceFilter } from './price-filter';

class ProductQuery {
  @Field(t.optional(priceFilter)) price?: PriceFilter;
}

class DeleteQuery {
  @Field(t.boolean()) soft = true;
}

interface Product {
  id: number;
  name: string;
  price: number;
  archived?: boolean;
}

@Controller('products')
export class ProductsController {
  private readonly products: Product[] = [
    { id: 1, name: 'Lamp', price: 40 },
    { id: 2, name: 'Chair', price: 150 },
    { id: 3, name: 'Desk', price: 1200 },
  ];

  @Get()
  list(@Query({ schema: schemaOf(ProductQuery) }) { price }: ProductQuery): object {
    const items = this.products.filter((product) => price?.matches(product.price) ?? true);
    return { filter: price, items };
  }

  @Delete(':id')
  remove(
    @Param('id', { schema: schemaOf(t.int()) }) id: number,
    @Query({ schema: schemaOf(DeleteQuery) }) query: DeleteQuery,
  ): DeleteQuery {
    const index = this.products.findIndex((product) => product.id === id);
    if (index < 0) throw new NotFoundException();
    if (query.soft) this.products[index].archived = true;
    else this.products.splice(index, 1);
    return query;
  }
}
