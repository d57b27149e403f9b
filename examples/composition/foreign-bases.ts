// asModel: checked attributes on classes that must extend something else.
import { EventEmitter } from 'node:events';
import { asModel, type ExactArgs, has, model } from 'antlers';
import * as z from 'zod';

@model
class HttpError extends asModel(Error)<HttpError, 'status'> {
  @has({ is: 'ro', isa: z.int().min(400).max(599), required: true }) accessor status!: number;
  override name = 'HttpError';

  constructor(args: ExactArgs<HttpError>) {
    super(args, `The server answered ${args.status}`);
  }
}

@model
class Download extends asModel(EventEmitter)<Download> {
  @has({ isa: z.number().min(0).max(100), default: 0, trigger: 'report' }) accessor percent!: number;

  report(percent: number): void {
    this.emit('progress', percent);
  }
}

const download = new Download();
download.on('progress', (percent) => console.log(`${percent}%`));
download.on('error', (error) => console.log(String(error), JSON.stringify(error)));
download.percent = 40;
download.emit('error', new HttpError({ status: 503 }));
