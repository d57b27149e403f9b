import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  type INestApplication,
  Module,
  Post,
  Query,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  StandardSchemaValidationPipe,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiCreatedResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { define, schemaOf } from 'antlers';
import { z } from 'zod';
import { Category, Order, Search } from './models.js';

/** Shares its name with the line of an order, as classes from different modules do. */
const DrawnLine = define({ length: { isa: z.number(), required: true } }, { name: 'Line' });

export class Inbox {
  readonly received: unknown[] = [];
}

@Controller()
class ShopController {
  constructor(private readonly inbox: Inbox) {}

  @Post('orders')
  @ApiCreatedResponse({ standardSchema: schemaOf(Order) })
  @UseInterceptors(StandardSchemaSerializerInterceptor)
  @SerializeOptions({ schema: schemaOf(Order) })
  place(@Body({ schema: schemaOf(Order) }) order: Order): Order {
    this.inbox.received.push(order);
    return order;
  }

  @Post('orders-by-class')
  placeByClass(@Body({ schema: Order }) order: Order): Order {
    this.inbox.received.push(order);
    return order;
  }

  @Post('unchecked')
  unchecked(@Body() order: Order): void {
    this.inbox.received.push(order);
  }

  @Get('orders')
  search(@Query({ schema: schemaOf(Search) }) search: Search): Order[] {
    this.inbox.received.push(search);
    return [];
  }

  @Post('categories')
  categorize(@Body({ schema: schemaOf(Category) }) category: Category): Category {
    return category;
  }

  @Post('drawings')
  draw(@Body({ schema: z.array(schemaOf(DrawnLine)) }) lines: unknown[]): unknown[] {
    return lines;
  }
}

@Module({ controllers: [ShopController], providers: [Inbox] })
class ShopModule {}

export async function nestApp(): Promise<INestApplication> {
  const app = await NestFactory.create(ShopModule, { logger: ['error'], abortOnError: false });
  app.useGlobalPipes(new StandardSchemaValidationPipe());
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()));
  return app;
}
