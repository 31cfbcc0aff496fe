import { read, VESSEL as vessel } from '../testing/reading.js';

const log = `$GPRMC,230000,A,4930.0,N,00500.0,W,12.0,90.0,110926,,*02
!AIVDM,1,1,,A,13m5w8@P1pOWgA0LDg\`3Q?v00000,0*78
$GPGGA,233000,4930.0,N,00500.0,W,1,08,1.0,10,M,50,M,,*64
!AIVDM,1,1,,A,13m5w8@P1pO\`K=PLDg\`3Q?v00000,0*7F
$GPGGA,000000,4930.0,N,00500.0,W,1,08,1.0,10,M,50,M,,*66
!AIVDM,1,1,,A,13m5w8@P1pOa7:0LDg\`3Q?v00000,0*65
$GPGGA,003000,4930.0,N,00500.0,W,1,08,1.0,10,M,50,M,,*65
!AIVDM,1,1,,A,13m5w8@P1pOak6PLDg\`3Q?v00000,0*55`;

it("does not stop the receiver's clock at its last date, nor turn it back at midnight", async () => {
  expect((await read(log, { vessel })).events.map(({ occurredAt }) => occurredAt)).toEqual([
    '2026-09-11T23:00:00Z',
    '2026-09-11T23:30:00Z',
    '2026-09-12T00:00:00Z',
    '2026-09-12T00:30:00Z',
  ]);
});
