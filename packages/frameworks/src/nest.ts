import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  type INestApplication,
  Module,
  Patch,
  Post,
  Query,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  StandardSchemaValidationPipe,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ApiCreatedResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { define, dtoOf, schemaOf } from 'antlers';
import * as z from 'zod';
import { Category, Order, Search } from './models.js';
import { changeTicket, NewTicket, openTicket, TicketChanges, TicketJson } from './tickets.js';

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

  @Post('tickets')
  @ApiCreatedResponse({ standardSchema: TicketJson })
  open(@Body({ schema: NewTicket }) body: z.infer<typeof NewTicket>): z.infer<typeof TicketJson> {
    return openTicket(body);
  }

  @Patch('tickets')
  change(@Body({ schema: TicketChanges }) body: z.infer<typeof TicketChanges>): z.infer<typeof TicketJson> {
    return changeTicket(body);
  }

  @Post('category-trees')
  plant(@Body({ schema: dtoOf(Category) }) body: unknown): Category {
    return Category.parse(body);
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
