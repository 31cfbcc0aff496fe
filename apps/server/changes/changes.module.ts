import { Module } from '@nestjs/common';
import { FollowChanges } from './follow-changes.js';
import { Lookout } from './lookout.js';

@Module({ providers: [FollowChanges, Lookout] })
export class ChangesModule {}
