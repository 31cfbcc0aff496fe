import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AlertsModule } from '../alerts/alerts.module.js';
import { AuditModule } from '../audit/audit.module.js';
import { ProjectionModule } from '../projection/projection.module.js';
import { PlanningModule } from '../views/planning/planning.module.js';
import { Courier } from './delivery/courier.js';
import { GetDelivery, ListDeliveries, RetryDelivery } from './delivery/deliveries.routes.js';
import { DeliveryLog } from './delivery/delivery-log.js';
import { GetDeliveryHold, HoldDeliveries, ReleaseDeliveries } from './delivery/hold.routes.js';
import { Attempts } from './delivery/attempts.js';
import { Message } from './subscriptions/message.entity.js';
import { Packer } from './delivery/packer.js';
import { EmailSender } from './email/email-sender.js';
import { WeeklyReport } from './email/weekly-report.js';
import { AlertNotices } from './notices/alert-notices.js';
import { Watch } from './notices/watch.js';
import { Subscription } from './subscriptions/subscription.entity.js';
import { Subscriptions } from './subscriptions/subscriptions.js';
import {
  AddWebhook,
  ChangeSubscription,
  EndSubscription,
  ListSubscriptions,
  RotateWebhookSecret,
  Subscribe,
  TestSubscription,
} from './subscriptions/subscriptions.routes.js';
import { WebhookSender } from './webhook/webhook-sender.js';

@Module({
  imports: [
    AlertsModule,
    AuditModule,
    ProjectionModule,
    PlanningModule,
    TypeOrmModule.forFeature([Subscription, Message]),
  ],
  providers: [
    Subscribe,
    AddWebhook,
    RotateWebhookSecret,
    ListSubscriptions,
    ChangeSubscription,
    EndSubscription,
    TestSubscription,
    ListDeliveries,
    GetDelivery,
    RetryDelivery,
    GetDeliveryHold,
    HoldDeliveries,
    ReleaseDeliveries,
    Subscriptions,
    AlertNotices,
    Watch,
    Packer,
    Courier,
    Attempts,
    DeliveryLog,
    EmailSender,
    WeeklyReport,
    WebhookSender,
  ],
})
export class NotificationsModule {}
