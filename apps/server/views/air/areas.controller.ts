import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiBody, ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { areasAsGeoJson, builtInAtlas, shipAtlas } from '#compliance';
import { Allow, Caller, Who } from '../../access/index.js';
import { API, type MomentQuery, momentQuery, VesselParam } from '../../platform/http/schemas.js';
import { areasSchema } from './air.schemas.js';
import { areasImported, ImportAreas, type ImportAreasQuery, importAreasQuery } from './import-areas.js';
import { ReadShip } from './read-ship.js';

@ApiTags('Air emissions')
@Controller(API)
export class AreasController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Get('areas')
  @Allow('read')
  @ApiOperation({ summary: 'The designated emission control areas, as GeoJSON. Not for navigation' })
  @ApiOkResponse({ standardSchema: areasSchema })
  designated() {
    return areasAsGeoJson(builtInAtlas.areas);
  }

  @Get('vessels/:vessel/areas')
  @Allow('read')
  @ApiOperation({ summary: 'The areas by which a vessel is judged, imported ones included, as GeoJSON' })
  @ApiOkResponse({ standardSchema: areasSchema })
  ofVessel(@VesselParam() vessel: string, @Query({ schema: momentQuery }) moment: MomentQuery) {
    return this.queries.execute(
      new ReadShip(vessel, moment, ({ read }) => areasAsGeoJson(read(shipAtlas).areas)),
    );
  }

  @Post('areas')
  @Allow('manage')
  @ApiOperation({ summary: 'Import areas from GeoJSON, as events of one vessel or of the fleet' })
  @ApiBody({
    schema: { type: 'object', description: 'A FeatureCollection, Feature, Polygon or MultiPolygon' },
  })
  @ApiCreatedResponse({ standardSchema: areasImported })
  import(
    @Body() geoJson: unknown,
    @Query({ schema: importAreasQuery }) options: ImportAreasQuery,
    @Who() caller: Caller,
  ) {
    return this.commands.execute(new ImportAreas(geoJson, options, caller));
  }
}
