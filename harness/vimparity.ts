#!/usr/bin/env node
import { Command } from 'commander';
import { tryCommand } from './commands/try.ts';

await new Command('vimparity').addCommand(tryCommand()).parseAsync();
