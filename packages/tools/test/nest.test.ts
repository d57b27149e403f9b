import 'reflect-metadata';
import { Controller, Get, HttpCode, Module, Param, UseGuards } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { around, before, Model, model } from 'antlers';
import { expect, onTestFinished, test } from 'vitest';

@Controller()
@model
class Greetings extends Model {
  calls = 0;

  @Get('hello/:name')
  @HttpCode(202)
  hello(@Param('name') name: string) {
    return `hello ${name}`;
  }

  @Get('secret')
  @UseGuards({ canActivate: () => false })
  secret() {
    return 'secret';
  }

  @before(['hello', 'secret']) count() {
    this.calls++;
  }

  @around('hello') shout(next, name) {
    return next(name).toUpperCase();
  }
}

@Module({ controllers: [Greetings] })
class App {}

test('a route with modifiers keeps its path, status, parameters and guards', async () => {
  const app = await NestFactory.create(App, { logger: false, abortOnError: false });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const hello = await fetch(`${await app.getUrl()}/hello/ann`);
  const secret = await fetch(`${await app.getUrl()}/secret`);
  expect([hello.status, await hello.text(), secret.status]).toEqual([202, 'HELLO ANN', 403]);
  expect(app.get(Greetings).calls).toBe(1);
});
