import { useQuery } from '@tanstack/react-query';
import { geoCentroid, geoMercator, geoPath, type GeoProjection } from 'd3-geo';
import type { MultiPolygon } from 'geojson';
import { type ReactNode, useMemo } from 'react';
import { feature } from 'topojson-client';
import coarseLand from 'world-atlas/land-110m.json?url';
import fineLand from 'world-atlas/land-50m.json?url';
import { FIXED, useApi } from '../lib/api.js';
import { useMoment } from '../lib/moment.js';
import { t } from '../lib/words.js';
import { useWidth } from './use-width.js';

export interface Place {
  readonly lat: number;
  readonly lon: number;
}

/** Pixels to a radian, beyond which the coarse coast shows its corners, and beyond which even the fine one does. */
const SCALE = { fine: 450, closest: 3000 };

async function fetchLand(url: string) {
  const topology = (await (await fetch(url)).json()) as Parameters<typeof feature>[0];
  return feature(topology, topology.objects.land!);
}

/** Centred on the places themselves, so that a track across the date line stays in one piece. */
function frameFor(places: readonly Place[], width: number, leastHeight: number) {
  const shown =
    places.length > 0
      ? places
      : [
          { lat: 60, lon: -100 },
          { lat: -35, lon: 120 },
        ];
  const points = {
    type: 'MultiPoint' as const,
    coordinates: shown.map(({ lat, lon }) => [lon, Math.max(-84, Math.min(84, lat))]),
  };
  const projection = geoMercator().rotate([-(geoCentroid(points)[0] || 0), 0]);
  const [[left, top], [right, bottom]] = geoPath(projection.scale(1).translate([0, 0])).bounds(points);
  const fitting = Math.min(
    SCALE.closest,
    (width * 0.78) / (right - left),
    (leastHeight * 0.76) / (bottom - top),
  );
  // Never so small that the edge of the world shows: the chart grows taller instead.
  const scale = Math.max(fitting, width / (2 * Math.PI));
  const height = Math.round(Math.max(leastHeight, scale * (bottom - top) + 70));
  projection
    .scale(scale)
    .translate([(width - scale * (left + right)) / 2, (height - scale * (top + bottom)) / 2])
    .clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);
  return { projection, height };
}

interface Props {
  name: string;
  places: readonly Place[];
  areasRoute: string;
  height: number;
  children: (projection: GeoProjection) => ReactNode;
}

interface AreaFeature {
  readonly geometry: MultiPolygon | null;
  readonly properties: { readonly sulphurLimits: readonly { readonly fromOn: string }[] };
}

/** Coasts and the emission control areas in force, from files that the server itself holds. */
export function SeaChart({ name, places, areasRoute, height: leastHeight, children }: Props) {
  const [frame, width] = useWidth();
  const { projection, height } = useMemo(
    () => frameFor(places, width, leastHeight),
    [places, width, leastHeight],
  );
  const url = projection.scale() > SCALE.fine ? fineLand : coarseLand;
  const land = useQuery({ queryKey: [FIXED, url], queryFn: () => fetchLand(url), staleTime: Infinity }).data;
  const areas = useApi<{ features: AreaFeature[] }>(areasRoute).data;
  const today = new Date(useMoment().now).toISOString().slice(0, 10);
  const backdrop = useMemo(() => {
    const draw = geoPath(projection).digits(1);
    // GeoJSON winds its rings the opposite way to d3.
    const coordinates = (areas?.features ?? [])
      .filter(({ properties }) => properties.sulphurLimits.some(({ fromOn }) => fromOn <= today))
      .flatMap(({ geometry }) => geometry?.coordinates ?? [])
      .map((rings) => rings.map((ring) => ring.toReversed()));
    return (
      <>
        {coordinates.map((rings, index) => (
          <path key={index} className="area" d={draw({ type: 'Polygon', coordinates: rings }) ?? ''} />
        ))}
        <path className="land" d={(land && draw(land)) ?? ''} />
      </>
    );
  }, [projection, land, areas, today]);
  return (
    <figure ref={frame} className="sea-chart">
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={name}>
        {backdrop}
        {children(projection)}
      </svg>
      <figcaption className="quiet small">
        <i className="swatch area" />{' '}
        {t('Emission control area. Not for navigation.', '排放控制区。不得用于航行。')}
      </figcaption>
    </figure>
  );
}
