import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { Public } from '../access/index.js';
import { VERSION } from '../platform/version.js';

@ApiTags('Operations')
@Controller('health')
export class HealthController {
  constructor(private readonly db: DataSource) {}

  @Get(['', 'ready'])
  @Public()
  @ApiOperation({ summary: 'Readiness: 200 while events can be recorded, else 503' })
  async ready() {
    await this.db.query('SELECT 1');
    return { status: 'ok', version: VERSION };
  }

  @Get('live')
  @Public()
  @ApiOperation({ summary: 'Liveness: 200 while the process answers, whatever the database does' })
  live() {
    return { status: 'ok' };
  }
}
