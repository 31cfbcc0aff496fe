import { faultsInData } from '../../parse.js';
import { paperNamed } from './paper-named.js';
import { paperKinds, papers } from './papers.js';
import { serviceKinds, serviceNamed, serviceNames } from './services.js';

describe('the name of a certificate', () => {
  it('leads to its own kind, whichever of the listed names it is', () => {
    const astray = paperKinds.flatMap((kind) =>
      [kind.toUpperCase(), ...papers[kind].name, ...papers[kind].also.split('|')].filter(
        (name) => paperNamed(name).certificate !== kind,
      ),
    );
    expect(astray).toEqual([]);
  });

  it.each([
    ['Class', 'class'],
    ['Classification Certificate', 'class'],
    ['I.O.P.P. Cert.', 'iopp'],
    ['International Oil Pollution Prevention Certificate (IOPP) with Form A', 'iopp'],
    ['国际防止油污证书 IOPP', 'iopp'],
    ['貨船構造安全證書', 'safety-construction'],
    ['4. Cargo Ship Safety Equipment Certificate (Form E)', 'safety-equipment'],
    ['International Load Line Certificate (1966)', 'load-line'],
    ['LOADLINE', 'load-line'],
    ['Maritime Labor Certificate, 2006', 'mlc'],
    ['Document of Compliance (ISM)', 'doc'],
    ['DOC (copy)', 'doc'],
    ['Document of Compliance (Dangerous Goods)', 'dangerous-goods'],
    ['符合证明（危险货物）', 'dangerous-goods'],
    ['DOC - EU MRV', 'mrv'],
    ['Load Line Exemption Certificate', 'exemption/load-line'],
    ['Safety Equipment (Exemption)', 'exemption/safety-equipment'],
    ['Ship Sanitation Control Exemption Certificate', 'sanitation'],
    ['International Tonnage Certificate (1969)', 'tonnage'],
    ['P&I Certificate of Entry', 'p-and-i'],
    ['Bunker CLC', 'bunker-liability'],
    ['CLC 92', 'oil-liability'],
    ['EIAPP (Aux engine 2)', 'eiapp/aux engine 2'],
    ['Continuous Synopsis Record No. 3', 'csr'],
    ['IAPP Certificate (MARPOL Annex VI)', 'iapp'],
    ['DMLC Part II', 'dmlc/part ii'],
  ])('%s is %s, and stays so when read again', (text, certificate) => {
    expect(paperNamed(text).certificate).toBe(certificate);
    expect(paperNamed(certificate).certificate).toBe(certificate);
  });

  it.each([
    'Document of Compliance (Livestock)',
    'Ship Security Plan',
    'Certificate',
    'constructor',
    'SMC / ISSC',
  ])('%s is not taken for a known paper', (text) =>
    expect(paperNamed(text)).toEqual({
      certificate: text,
      surveyed: false,
      permanent: false,
      ofCompany: false,
    }),
  );

  it('gives the term where it says one', () => {
    expect(paperNamed('SMC (Interim)')).toMatchObject({ kind: 'smc', term: 'interim' });
    expect(paperNamed('临时国际船舶保安证书')).toMatchObject({ kind: 'issc', term: 'interim' });
    expect(paperNamed('Short Term IAPP')).toMatchObject({ kind: 'iapp', term: 'short-term' });
    expect(paperNamed('Provisional Certificate of Registry').permanent).toBe(false);
  });

  it('decides whether the expiry date may be left out', () => {
    const faults = (data) => faultsInData('certificate.issued', data, []).map(({ field }) => field);
    expect(faults({ certificate: 'Certificate of Registry' })).toEqual([]);
    expect(faults({ certificate: 'Trading permit', noExpiry: true })).toEqual([]);
    expect(faults({ certificate: 'Trading permit' })).toEqual(['expiresOn']);
    expect(faults({ certificate: 'IOPP', noExpiry: true })).toEqual(['expiresOn']);
  });
});

describe('the name of a service', () => {
  it('leads to its own kind, whichever of the listed names it is', () => {
    const astray = serviceKinds.flatMap((kind) => {
      const [en, zh, also] = serviceNames[kind];
      return [kind.toUpperCase(), en, zh, ...also.split('|')].filter(
        (name) => serviceNamed(name).kind !== kind,
      );
    });
    expect(astray).toEqual([]);
  });

  it.each([
    ['VDR Annual Performance Test (APT)', 'vdr-test', undefined],
    ['Portable fire extinguishers - annual inspection', 'extinguisher-service', undefined],
    ['SCBA cylinders hydro test', 'breathing-set-pressure-test', undefined],
    ['Hydrostatic release units', 'hydrostatic-release', undefined],
    ['Life raft No. 2 service certificate', 'liferaft-service', 'No. 2'],
    ['Liferaft (Stbd)', 'liferaft-service', 'Stbd'],
    ['Lifeboat weekly inspection', undefined, undefined],
    ['Lifeboat 5-yearly test', undefined, undefined],
  ])('%s is %s', (text, kind, unit) => {
    expect(serviceNamed(text)).toEqual({ service: kind ?? text, kind, unit });
  });
});
