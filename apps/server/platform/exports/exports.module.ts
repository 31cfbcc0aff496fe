import { Module } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { ExportInterceptor } from './export.interceptor.js';

@Module({ providers: [{ provide: APP_INTERCEPTOR, useClass: ExportInterceptor }] })
export class ExportsModule {}
