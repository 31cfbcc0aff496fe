import { Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Allow } from '../access/index.js';
import { API, VesselParam } from '../platform/http/schemas.js';
import { Keyring, keySchema } from './keyring.js';
import { Ledger } from './ledger.js';

const count = z.coerce.number().int().min(1);
const size = count.optional().describe('The size of the tree. Default: the whole log');
const inclusionQuery = z.strictObject({ sequence: count, size });
const consistencyQuery = z.strictObject({ from: count.describe("The earlier checkpoint's size"), size });
const proof = z.object({ size: z.int(), root: z.base64(), hashes: z.array(z.base64()) });

@ApiTags('Audit')
@Controller(API)
export class LedgerController {
  constructor(
    private readonly ledger: Ledger,
    private readonly keys: Keyring,
  ) {}

  @Get('vessels/:vessel/checkpoint')
  @Allow('read')
  @ApiOperation({ summary: "The log's size and root hash, as a C2SP signed note" })
  @ApiOkResponse({ content: { 'text/plain': { schema: { type: 'string' } } } })
  async checkpoint(@VesselParam() vessel: string, @Res() reply: FastifyReply) {
    const note = await this.ledger.latest(vessel);
    void reply.type('text/plain; charset=utf-8').send(note);
  }

  @Get('vessels/:vessel/proofs/inclusion')
  @Allow('read')
  @ApiOperation({ summary: 'RFC 6962 proof that an event is in the log' })
  @ApiOkResponse({ standardSchema: proof.extend({ sequence: z.int(), leafHash: z.base64() }) })
  inclusion(
    @VesselParam() vessel: string,
    @Query({ schema: inclusionQuery }) query: z.infer<typeof inclusionQuery>,
  ) {
    return this.ledger.inclusion(vessel, query.sequence, query.size);
  }

  @Get('vessels/:vessel/proofs/consistency')
  @Allow('read')
  @ApiOperation({ summary: 'RFC 6962 proof that the log has only grown' })
  @ApiOkResponse({ standardSchema: proof.extend({ from: z.int() }) })
  consistency(
    @VesselParam() vessel: string,
    @Query({ schema: consistencyQuery }) query: z.infer<typeof consistencyQuery>,
  ) {
    return this.ledger.consistency(vessel, query.from, query.size);
  }

  @Get('keys')
  @Allow('read')
  @ApiOperation({ summary: 'The public signing keys, newest first' })
  @ApiOkResponse({ standardSchema: z.object({ items: z.array(keySchema) }) })
  async list() {
    return { items: await this.keys.list() };
  }

  @Post('keys/rotation')
  @Allow('administer')
  @ApiOperation({ summary: 'Sign with a new key from now on' })
  @ApiCreatedResponse({ standardSchema: keySchema })
  rotate() {
    return this.keys.rotate();
  }
}
