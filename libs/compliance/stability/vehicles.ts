import type { WeightItem } from '#naval';
import { derived, fold } from '../engine/index.js';
import { presentLoading } from './loading.js';

/** Whether a vehicle has been secured since she last arrived. */
export const vehicleSecured = fold<boolean>({
  name: 'stability.vehicle-secured',
  initial: false,
  on: { 'vehicle.secured': () => true, 'voyage.arrived': () => false },
});

const VEHICLE_WORDS = /\b(vehicles?|cars?|trucks?|lorry|lorries|trailers?|bus|buses|coach|coaches)\b|车|車/i;

/** A weight of no stated kind goes by its name, since missing the vehicles would halve the limit. */
const isVehicles = ({ cargoKind, name, massT }: WeightItem) =>
  massT > 0 && (cargoKind ? cargoKind === 'vehicles' : VEHICLE_WORDS.test(name));

export const carriesVehicles = derived(
  ({ read }) => read(vehicleSecured) || (read(presentLoading)?.data.weights.some(isVehicles) ?? false),
);
