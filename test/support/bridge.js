// What a ship's receiver and door panels say, in NMEA 0183.

export const summed = (body, start = '$') => {
  const sum = Buffer.from(body).reduce((all, byte) => all ^ byte, 0);
  return `${start}${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}`;
};

const digits = (at) => new Date(at).toISOString().split(/\D/);
export const hhmmss = (at) => `${digits(at).slice(3, 6).join('')}.00`;

function angle(degrees, width, sides) {
  const minutes = Math.round(Math.abs(degrees) * 600_000) / 10_000;
  const whole = String(Math.floor(minutes / 60)).padStart(width, '0');
  return `${whole}${(minutes % 60).toFixed(4).padStart(7, '0')},${sides[Number(degrees < 0)]}`;
}
const place = ({ lat, lon }) => `${angle(lat, 2, 'NS')},${angle(lon, 3, 'EW')}`;

export function rmc(at, fix) {
  const [year, month, day] = digits(at);
  const motion = `${fix.speedKn.toFixed(1)},${(fix.courseDeg ?? 90).toFixed(1)}`;
  return summed(`GPRMC,${hhmmss(at)},A,${place(fix)},${motion},${day}${month}${year.slice(2)},,,A`);
}
export const gga = (at, fix) => summed(`GPGGA,${hhmmss(at)},${place(fix)},1,09,1.0,21.0,M,47.0,M,,`);
export const zda = (at) => summed(`GPZDA,${hhmmss(at)},${digits(at).slice(0, 3).reverse()},00,00`);

/** One door, as `system,division1,division2,number`. */
export const dor = (door, status, text = '', time = '') =>
  summed(`ADDOR,E,${time},${door},${status},C,${text}`);
export const counted = (system, open) => summed(`ADDOR,S,,${system},,,${String(open).padStart(3, '0')},,C,`);

/**
 * A ferry `minute`s after she began to load at Dover. She sails each two hours, on the half hour, takes five minutes to
 * work up to 18 knots and five to stop, and berths 75 minutes after she left.
 */
export function ferryAt(minute) {
  const [leg, out] = [Math.floor(minute / 120), Math.min(Math.max((minute % 120) - 30, 0), 75)];
  const speedKn = 18 * Math.min(out / 5, 1, (75 - out) / 5);
  const run = (out < 5 ? out ** 2 / 10 : out > 70 ? 70 - (75 - out) ** 2 / 10 : out - 2.5) / 70;
  const part = leg % 2 ? 1 - run : run;
  return { lat: 51.12 - 0.15 * part, lon: 1.34 + 0.5 * part, speedKn, courseDeg: leg % 2 ? 295 : 115 };
}
