import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AlertsModule } from '../alerts/alerts.module.js';
import { AuditModule } from '../audit/audit.module.js';
import { ProjectionModule } from '../projection/projection.module.js';
import { Courier } from './delivery/courier.js';
import { DeliveriesController } from './delivery/deliveries.controller.js';
import { DeliveryLog } from './delivery/delivery-log.js';
import { Message } from './delivery/message.entity.js';
import { Packer } from './delivery/packer.js';
import { EmailSender } from './email/email-sender.js';
import { SubscriptionsController } from './email/subscriptions.controller.js';
import { AlertNotices } from './notices/alert-notices.js';
import { Watch } from './notices/watch.js';
import { Subscription } from './subscriptions/subscription.entity.js';
import { Subscriptions } from './subscriptions/subscriptions.js';
import { WebhookSender } from './webhook/webhook-sender.js';
import { WebhooksController } from './webhook/webhooks.controller.js';

@Module({
  imports: [AlertsModule, AuditModule, ProjectionModule, TypeOrmModule.forFeature([Subscription, Message])],
  controllers: [SubscriptionsController, WebhooksController, DeliveriesController],
  providers: [Subscriptions, AlertNotices, Watch, Packer, Courier, DeliveryLog, EmailSender, WebhookSender],
})
export class NotificationsModule {}
