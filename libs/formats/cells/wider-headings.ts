import { thesaurus } from './words.js';

const DONE = 'done,completed,last,last done,carried out,performed,完成日期,上次日期';
const DEFICIENCIES = {
  deficiency: 'no,nr,ref,item,item no,def no,deficiency no,s/n,序号',
  description: 'nature of deficiency,deficiency description,details,finding,defect,缺陷描述,缺陷内容,缺陷',
  deficiencyCode: 'code,def code,代码',
  actionCodes: 'action,action taken,action code,行动代码,处理意见',
  dueBy: 'due,due date,deadline,target date,期限,整改期限',
};
const REPORT = {
  occurredAt: 'noon,report,report time,报告时间,报告日期',
  distanceNm:
    'distance,dist,distance run,dist run,distance sailed,miles,miles run,obs dist,observed distance,day run,航程,日航程',
  speedKn: 'avg speed,average speed,avg spd,spd,平均航速',
  courseDeg: 'co,heading',
  eta: 'eta next port,预抵时间',
};

/** By event, the headings that mean a field only in a register of that event. */
const BY_EVENT: Record<string, Record<string, string>> = {
  'vessel.registered': {
    occurredAt:
      'joined,joined fleet,joining,management since,in fleet since,managed since,taken over,takeover,接管日期,加入日期',
    type: 'type of ship,type of vessel,kind',
    grossTonnage: 'grt,gross',
    keelLaidOn: 'keel,keel laying,keel lay,安放龙骨日',
    lengthM: 'rule length,lbp,lpp,length bp,垂线间长',
    breadthM: 'breadth moulded,breadth mld',
    depthM: 'depth moulded,depth mld',
    deliveredOn: 'delivered,delivery,交船日',
    manager: 'ism manager,technical manager,tech manager,doc holder,managed by',
    trade: 'trading area,trade area,trading,trading limits,service area,area of operation,航行区域,内外贸',
  },
  'certificate.issued': {
    certificate:
      'certificates,certificate/document,certificate title,certificate description,document name,cert name,documents,title,description,item,name,名称,证书种类',
    issuedOn: 'issue,issuance,from,validity from,有效期起,有效期自,date issued,发证日,签发,发证',
    expiresOn:
      'exp,expire,expired,to,until,validity,validity to,valid thru,valid upto,到期,截止日期,有效期止,有效截止日期,有效日期',
    certificateNumber: 'cert number,编号',
    issuedBy: 'authority,issuing body,发证机构,发证单位',
  },
  'survey.completed': { completedOn: `${DONE},held` },
  'inspection.completed': {
    inspection: 'inspection type,type of inspection,type,检查类型,检查类别',
    completedOn: 'inspection date,date of inspection,inspected,imposed,date imposed,检查日期',
    port: 'place,port of inspection,place of inspection,检查港口,检查地点',
    authority: 'mou,psc authority,regime',
    detained: 'detention,detained y/n,是否滞留,滞留',
    ...Object.fromEntries(
      Object.entries(DEFICIENCIES).map(([name, words]) => [`deficiencies.${name}`, words]),
    ),
  },
  'service.completed': {
    service:
      'equipment,item,description,job,survey description,survey name,survey item,survey,surveys,检验项目,检验名称,设备,设备名称,项目',
    unit: 'serial no,serial number,s/no,serial,序列号',
    completedOn: `${DONE},last service,last survey,last date,上次检验,上次检验日期,last serviced,serviced,last test,last tested,last inspection,service date,上次检修,上次检修日期,检修日期`,
    nextDueOn:
      'next due,due,due date,next,next service,next service due,next test,next inspection,expiry,expires,下次检修,下次检修日期,下次到期,到期日',
    servicedBy: 'service company,service provider,service station,检修单位',
  },
  'drill.held': {
    occurredAt: `actual,held,conducted,last held,${DONE},实际,举行日期,实施日期`,
    kind: 'drills,exercise,drill/exercise,drill name,演习名称,演习项目,演习科目,演习内容',
  },
  'fuel.delivered': {
    occurredAt: 'bunkered,bunkering,delivery,supply,受油日期',
    bdn: 'bdr,bdr no,bdn ref,bdn nr,单号,供受油单号',
    massT:
      'received,delivered,mt,bdn quantity,bdn qty,quantity bdn,qty bdn,quantity bunkered,qty bunkered,amount,实收,实收数量',
    sulphurPercent: 'bdn sulphur,sulphur bdn,bdn s,bdn sulfur,sulfur bdn,s content',
    densityKgM3: 'density,density 15',
    product: 'type,fuel oil grade,油种',
  },
  'space.registered': {
    space:
      'space name,cargo space,vehicle space,deck,deck/space,space/deck,compartment,处所名称,货物处所,车辆处所',
    kind: 'space type,type of space,category',
    permittedClasses:
      'dg classes,dg classes permitted,permitted dg classes,permitted classes,classes permitted,imdg classes,dangerous goods,危险货物类别,适装类别',
    airChanges: 'air changes,air changes per hour,air changes/h,air changes/hr,ach,换气次数',
    sprayM3H: 'drencher,drencher pump,drencher pumps,drencher capacity,spray pump,水雾泵',
    nozzlesM3H: 'fire hoses,hoses,水枪流量',
    drainageM3H: 'drainage capacity,drain capacity',
    wellSpacingM: 'well spacing,bilge well spacing',
    extinguisherSpacingM: 'extinguisher spacing',
  },
  'outfit.declared': {
    item: 'equipment,appliance,description,设备名称,名称',
    side: 'location,position,stowage,位置,存放位置',
    count: 'qty,quantity,number of',
    capacity: 'capacity,persons,capacity each,定员,乘员,乘员定额',
    massKg: 'mass,weight,weight each,重量,质量',
    transferable: 'side to side,easily transferable,可转移',
  },
  'fire-division.declared': {
    categories: 'space categories,处所类别',
    rating: 'class,fire rating,fire class,等级',
  },
  'dangerous-goods.loaded': {
    consignment: 'booking,booking no,booking ref,container no,unit no,trailer,箱号,提单号',
    imdgClass: 'class,imo class,dg class,hazard class,类别',
    space: 'stowage,stowed in,deck,hold,装载处所',
    subsidiary: 'sub risk,subsidiary risk,subsidiary hazard',
    limitedQuantity: 'lq,ltd qty,限量',
  },
  'consumption.planned': { distanceNm: 'distance,航程' },
  'position.reported': REPORT,
  'voyage.departed': {
    ...REPORT,
    port: 'from,from port,departure port,port of call',
    destination: 'to,next port,to port',
  },
  'voyage.arrived': { ...REPORT, port: 'to,to port,arrival port,port of call' },
};

/** Tried when the usual headings have found what they can. */
export const widerHeadingsFor = thesaurus({
  vessel: 'vsl,m/v,船舶名称,轮名',
  event: 'report,report type,type of report,报告类型',
  clock: 'time,lt,local time,ship time,smt,gmt,时间',
  ...Object.fromEntries(
    Object.entries(BY_EVENT).flatMap(([type, fields]) =>
      Object.entries(fields).map(([path, words]) => [`${type}.${path}`, words]),
    ),
  ),
});
