export interface PaperKind {
  readonly name: readonly [en: string, zh: string];
  /** Other names, with `|` between. Case, order, years and words such as "international" do not matter. */
  readonly also: string;
  /** It is usually issued with no expiry date. */
  readonly permanent?: true;
  /** A ship may hold several, each for one engine, rule or place. */
  readonly several?: true;
}

const paper = (en: string, zh: string, also: string, traits?: Partial<PaperKind>): PaperKind => ({
  name: [en, zh],
  also,
  ...traits,
});
const permanent = { permanent: true } as const;

/** Those that a convention or class keeps in force by surveys. */
// prettier-ignore
export const surveyedPapers = {
  iapp: paper('Air Pollution Prevention Certificate (IAPP)', '国际防止空气污染证书', 'air pollution prevention|air pollution|iappc|marpol annex vi|防止大气污染|防止空气污染'),
  iopp: paper('Oil Pollution Prevention Certificate (IOPP)', '国际防止油污证书', 'oil pollution prevention|ioppc|marpol annex i|防油污|防止油类污染'),
  ispp: paper('Sewage Pollution Prevention Certificate (ISPP)', '国际防止生活污水污染证书', 'sewage pollution prevention|sewage pollution|sewage|isppc|marpol annex iv|生活污水|防止污水污染'),
  bwm: paper('Ballast Water Management Certificate', '国际压载水管理证书', 'ballast water|ibwm|ibwmc|bwmc|压载水|压舱水管理'),
  'load-line': paper('Load Line Certificate', '国际载重线证书', 'loadlines|ill|illc|illl|ll|llc|icll|freeboard'),
  'safety-construction': paper('Safety Construction Certificate', '货船构造安全证书', 'cargo safety construction|safcon|cssc|csscc|scc|sc|construction|构造安全|货船安全构造|货船结构安全'),
  'safety-equipment': paper('Safety Equipment Certificate', '货船设备安全证书', 'cargo safety equipment|safeq|seq|safequip|csse|cssec|sec|se|设备安全|货船安全设备'),
  'safety-radio': paper('Safety Radio Certificate', '货船无线电安全证书', 'cargo safety radio|safrad|cssr|cssrc|src|sr|gmdss safety radio|无线电安全|货船安全无线电'),
  'cargo-ship-safety': paper('Cargo Ship Safety Certificate', '货船安全证书', 'combined cargo safety|harmonised cargo safety'),
  'passenger-safety': paper('Passenger Ship Safety Certificate', '客船安全证书', 'pssc|pax safety'),
  smc: paper('Safety Management Certificate (SMC)', '安全管理证书', 'safety management|ism|ism smc|ism safety management|ism safety management smc'),
  doc: paper('Document of Compliance (DOC)', '符合证明', 'document compliance|ism doc|ism document compliance|ism document compliance doc|company doc|company document compliance|company ism doc|doc compliance|safety management document compliance|公司符合证明|安全管理符合证明|ism 符合证明|符合文件'),
  issc: paper('Ship Security Certificate (ISSC)', '国际船舶保安证书', 'security|isps|iss|保全'),
  mlc: paper('Maritime Labour Certificate (MLC)', '海事劳工证书', 'maritime labour|mlc dmlc|mlc dmlc i ii|海事劳工符合'),
  nls: paper('Noxious Liquid Substances Certificate (NLS)', '国际防止散装运输有毒液体物质污染证书', 'noxious liquid substances|pollution prevention carriage noxious liquid substances bulk|inls|marpol annex ii'),
  'chemical-fitness': paper('Certificate of Fitness for chemicals', '国际散装运输危险化学品适装证书', 'fitness carriage dangerous chemicals bulk|fitness dangerous chemicals|ibc|ibc fitness|ibc cof|bch fitness|cof chemicals|散化适装|散装运输危险化学品适装'),
  'gas-fitness': paper('Certificate of Fitness for liquefied gases', '国际散装运输液化气体适装证书', 'fitness carriage liquefied gases bulk|igc|igc fitness|igc cof|cof gas|液化气适装'),
  'special-purpose-safety': paper('Special Purpose Ship Safety Certificate', '特种用途船舶安全证书', 'special purpose|sps|sps safety|特种用途船安全'),
  'modu-safety': paper('Mobile Offshore Drilling Unit Safety Certificate', '海上移动式钻井平台安全证书', 'modu|modu code|mobile offshore drilling unit|mobile offshore unit safety|移动式钻井平台安全|海上移动平台安全'),
  'hsc-safety': paper('High-Speed Craft Safety Certificate', '高速船安全证书', 'hsc|hsc code|high speed craft|hscsc'),
  'hsc-permit': paper('Permit to Operate High-Speed Craft', '高速船营运许可证书', 'permit operate|permit operate hsc|hsc permit operate|pto|高速船营运许可'),
  'domestic-safety': paper('Domestic Safety and Environmental Certificate', '国内航行海船安全与环保证书', '海船安全与环保|安全与环保'),
  class: paper('Certificate of Class', '船级证书', 'classification|main class|classification compliance|class hull|class machinery|classification hull|classification machinery|class hull machinery|classification hull machinery|class h m|入级|船级入级'),
} satisfies Record<string, PaperKind>;

/** Those that are simply renewed, or never expire. */
// prettier-ignore
export const otherPapers = {
  registry: paper('Certificate of Registry', '船舶国籍证书', 'registration|nationality|cor|patente|navigation patente|登记|注册|注册证明书', permanent),
  ownership: paper('Certificate of Ownership', '船舶所有权登记证书', '所有权', permanent),
  tonnage: paper('Tonnage Certificate', '国际吨位证书', 'itc|tonnage measurement|吨位丈量|海上吨位', permanent),
  'suez-tonnage': paper('Suez Canal Tonnage Certificate', '苏伊士运河吨位证书', 'suez canal special tonnage|suez canal|scnt|苏伊士运河专用吨位', permanent),
  'panama-tonnage': paper('Panama Canal Tonnage Certificate', '巴拿马运河吨位证书', 'panama canal|pc ums|pcums|pc ums documentation total volume|panama canal pc ums tonnage', permanent),
  'safe-manning': paper('Minimum Safe Manning Document', '船舶最低安全配员证书', 'minimum safe manning|safe manning document|minimum manning|manning|msmd|msmc|msm|smd|最低配员|安全配员', permanent),
  csr: paper('Continuous Synopsis Record (CSR)', '连续概要记录', 'continuous synopsis record|连续简要记录', permanent),
  iee: paper('Energy Efficiency Certificate (IEE)', '国际能效证书', 'energy efficiency|ieec|能源效率', permanent),
  'anti-fouling': paper('Anti-fouling System Certificate (AFS)', '国际防污底系统证书', 'anti fouling system|antifouling|afs|iafs|iafsc|防污底', permanent),
  eiapp: paper('Engine Air Pollution Prevention Certificate (EIAPP)', '柴油机国际防止空气污染证书', 'engine air pollution prevention|发动机防止空气污染', { ...permanent, several: true }),
  dmlc: paper('Declaration of Maritime Labour Compliance (DMLC)', '海事劳工符合声明', 'declaration maritime labour compliance', { ...permanent, several: true }),
  grain: paper('Document of Authorization for Grain', '谷物装运批准书', 'document authorisation grain|document authorization carriage grain|document authorisation carriage grain|grain loading|grain doc|document compliance grain|散装谷物适装', permanent),
  builder: paper('Builder’s Certificate', '船舶建造证书', 'building', permanent),
  lrit: paper('LRIT Conformance Test Report', '远程识别与跟踪符合性测试报告', 'lrit conformance test|lrit ctr|lrit conformance', permanent),
  'dangerous-goods': paper('Document of Compliance for dangerous goods', '危险货物适装证书', 'dangerous goods doc|dg doc|dg|document compliance dg|document compliance carriage dangerous goods|document compliance special requirements carrying dangerous goods|imdg|imdg doc|document compliance imdg|fitness dangerous goods|危险货物符合证明|危险货物 符合证明|危险品 符合证明|载运危险货物符合证明|危险品适装|装运危险货物适装'),
  'solid-bulk': paper('Certificate of Compliance for solid bulk cargoes (IMSBC)', '固体散装货物适装证书', 'imsbc|imsbc doc|imsbc compliance|imsbc fitness|document compliance imsbc|solid bulk cargoes|document compliance solid bulk cargoes|document compliance carriage solid bulk cargoes|compliance carriage solid bulk cargoes|散装固体货物适装'),
  polar: paper('Polar Ship Certificate', '极地船舶证书', 'psc polar'),
  ihm: paper('Inventory of Hazardous Materials Certificate (IHM)', '国际有害物质清单证书', 'inventory hazardous materials|ihm soc|ihm hkc|ihm eu srr|green passport|有害材料清单'),
  'fuel-reporting': paper('Statement of Compliance for fuel consumption and carbon intensity', '燃油消耗报告和营运碳强度评级符合声明', 'dcs|imo dcs|dcs soc|imo dcs soc|statement compliance fuel oil consumption reporting|statement compliance fuel oil consumption reporting operational carbon intensity rating|cii soc|cii|燃油消耗报告符合声明'),
  mrv: paper('EU MRV Document of Compliance', '欧盟 MRV 符合证明', 'eu mrv|mrv doc|eu mrv doc|mrv document compliance'),
  fueleu: paper('FuelEU Document of Compliance', 'FuelEU 符合证明', 'fueleu doc|fueleu maritime|fueleu maritime doc|fueleu maritime document compliance'),
  exemption: paper('Exemption Certificate', '免除证书', 'dispensation|dispensation letter', { several: true }),
  'radio-licence': paper('Radio Station Licence', '船舶电台执照', 'station licence|无线电台执照|电台牌照'),
  'shore-maintenance': paper('GMDSS shore-based maintenance agreement', 'GMDSS 岸基维修协议', 'shore based maintenance agreement|shore based maintenance contract|gmdss shore based maintenance|gmdss sbm|sbma|sbm agreement|岸基维修协议'),
  'p-and-i': paper('P&I Certificate of Entry', '保赔保险入会证书', 'pandi|p i coe|p i club|p i insurance|p i cover|p i club entry|entry|protection indemnity|protection indemnity insurance|保赔保险|保赔|入会'),
  'hull-insurance': paper('Hull and Machinery Insurance', '船壳险保单', 'h m|h m insurance policy|h m insurance|h m policy|h m cover|hull machinery policy|船壳险|船壳保险'),
  'war-risks': paper('War Risks Insurance', '战争险保单', 'war risks cover|war risks policy|战争险'),
  'bunker-liability': paper('Bunker Oil Pollution Liability Certificate', '燃油污染损害民事责任保险或其他财务保证证书', 'bunker clc|bunker insurance|bunkers|bclc|clbc|bcc|clc bunker oil|civil liability bunker oil pollution damage|bunker civil liability|insurance other financial security respect civil liability bunker oil pollution damage|燃油污染损害民事责任保险|燃油保险|燃油'),
  'oil-liability': paper('Oil Pollution Liability Certificate (CLC)', '油污损害民事责任保险或其他财务保证证书', 'clc|civil liability|civil liability oil pollution damage|insurance other financial security respect civil liability oil pollution damage|油污损害民事责任保险|油污保险'),
  'wreck-removal': paper('Wreck Removal Liability Certificate', '残骸清除责任保险或其他财务保证证书', 'wrc|nairobi|nairobi wreck removal|nairobi wrc|insurance other financial security respect liability removal wrecks|残骸清除责任保险|残骸清除'),
  'passenger-liability': paper('Passenger Liability Certificate (Athens)', '旅客人身伤亡责任保险或其他财务保证证书', 'athens|pal|plr'),
  'mlc-repatriation': paper('MLC financial security for repatriation', '船员遣返财务担保证书', 'mlc financial security reg 2.5.2|mlc 2.5|mlc 2.5.2|mlc reg 2.5.2|mlc regulation 2.5.2|mlc repatriation|mlc abandonment|mlc financial security 2.5.2'),
  'mlc-liability': paper('MLC financial security for shipowners’ liability', '船东责任财务担保证书', 'mlc financial security reg 4.2|mlc 4.2|mlc 4.2.1|mlc reg 4.2|mlc standard 4.2.1|mlc shipowners liability|mlc financial security 4.2'),
  cofr: paper('Certificate of Financial Responsibility (COFR)', '油污财务责任证书', 'financial responsibility|us cofr|uscg cofr', { several: true }),
  sanitation: paper('Ship Sanitation Certificate', '船舶卫生证书', 'sanitation control|sanitation control exemption|sanitation exemption|sscec|sscc|deratting|deratting exemption|免予卫生控制措施|卫生控制措施|免于卫生控制措施|免予卫生控制|卫生控制'),
  'medical-chest': paper('Medical Chest Certificate', '船舶药箱证书', 'medicine chest|medical locker|medical stores|医药箱'),
} satisfies Record<string, PaperKind>;

export type CertificateKind = keyof typeof surveyedPapers;
export type KnownPaper = CertificateKind | keyof typeof otherPapers;

export const papers: Readonly<Record<KnownPaper, PaperKind>> = { ...surveyedPapers, ...otherPapers };
export const certificateKinds = Object.keys(surveyedPapers) as CertificateKind[];
export const paperKinds = Object.keys(papers) as KnownPaper[];
