import { Body, Controller, Delete, Get, Header, HttpCode, Param, Post } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import {
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
  ApiProduces,
  ApiTags,
} from '@nestjs/swagger';
import { Allow, Caller, Public, Who } from '../../../access/index.js';
import { API, IdParam, pageSchema } from '../../../platform/http/schemas.js';
import { CreateFeed, type FeedBody, feedBody, feedPath } from './create-feed.js';
import { feedView, newFeedView } from './feed.view.js';
import { ListFeeds } from './list-feeds.js';
import { ReadFeed } from './read-feed.js';
import { RevokeFeed } from './revoke-feed.js';

@ApiTags('Planning')
@Controller(API)
export class FeedsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Post('calendar-feeds')
  @Allow('share')
  @ApiOperation({ summary: 'Make a secret address for Outlook or Google Calendar to subscribe to' })
  @ApiCreatedResponse({ standardSchema: newFeedView })
  create(@Who() caller: Caller, @Body({ schema: feedBody }) body: FeedBody) {
    return this.commands.execute(new CreateFeed(caller, body));
  }

  @Get('calendar-feeds')
  @Allow('share')
  @ApiOperation({ summary: "Your calendar feeds; for an administrator, everybody's" })
  @ApiOkResponse({ standardSchema: pageSchema(feedView) })
  list(@Who() caller: Caller) {
    return this.queries.execute(new ListFeeds(caller));
  }

  @Delete('calendar-feeds/:id')
  @HttpCode(204)
  @Allow('share')
  @ApiOperation({ summary: "Revoke a calendar feed's address" })
  @ApiNoContentResponse()
  revoke(@Who() caller: Caller, @IdParam() id: string) {
    return this.commands.execute(new RevokeFeed(caller, id));
  }

  @Get(feedPath(':secret'))
  @Public()
  @Header('content-type', 'text/calendar; charset=utf-8')
  @ApiOperation({ summary: 'A calendar feed, in iCalendar format. The address is its only key' })
  @ApiProduces('text/calendar')
  @ApiOkResponse({ type: String })
  read(@Param('secret') secret: string) {
    return this.queries.execute(new ReadFeed(secret));
  }
}
