// The complete matcher. It moves all threads through the text in step, in order of priority, and lets only the first that
// reaches a step at a place go on. So its time is bounded by text times pattern, and it recurses only where look-arounds nest.
import { LimitError } from '../errors/errors.ts';
import { compareIgnoringCase } from '../text/case.ts';
import { charLength, charStart, isCombining } from '../text/characters.ts';
import type { CharSet } from '../text/classes.ts';
import { codePointAt, codePointLength } from '../text/utf8.ts';
import { holdsAt, type Surroundings } from './assertions.ts';
import { LINE_BREAK, type MatchRules } from './char-tests.ts';
import type { MatchContext } from './pattern.ts';
import { compileProgram, Op, type CompiledPattern, type Program, type Step } from './program.ts';
import { reckonedBytes, startsWithWideChar } from './quirks.ts';
import { Subject } from './subject.ts';
import {
  claimFrom,
  claimSteps,
  isClaimed,
  MAX_THREADS,
  startingAt,
  Threads,
  withRegister,
  type Registers,
} from './threads.ts';
import type { AssertionNode, ComposedNode, LookNode, PatternTree, RepeatNode } from './tree.ts';

const ANYWHERE = -1;
const END_OF_TEXT = -1;
const SOME_WIDE_CHAR = 0x100;
const STEPS_PER_CHARGE = 4096;

/** The state of one pass over the text. A look-around makes a pass of its own. */
class Pass {
  current = new Threads();
  upcoming = new Threads();
  readonly untried = new Threads();
  readonly seen = new Set<string>();
  visit = 0;
  at = 0;
  /** The code point at `at`. */
  code = 0;
  /** Where the match must end. */
  end = ANYWHERE;
  /** Where the match of a nested pass did end. */
  reached = 0;
  /** A thread took only the code point. Then all do, and meet its marks as a character of their own, as in Vim. */
  splitsChar = false;
}

export class Matcher implements Surroundings {
  subject = new Subject('');
  context!: MatchContext;
  readonly keywords: CharSet;
  private readonly compiled: CompiledPattern;
  private readonly startsWide: boolean;
  private readonly unset: Registers;
  private readonly passes: Pass[] = [];
  private depth = 0;
  private visits = 0;
  private work = 0;

  constructor(
    private readonly tree: PatternTree,
    private readonly rules: MatchRules,
    private readonly multiLine: boolean,
    private readonly hasRivals: boolean,
  ) {
    this.compiled = compileProgram(tree, rules);
    this.startsWide = !rules.ignoreCase && startsWithWideChar(tree.root);
    this.keywords = rules.optionSet('iskeyword');
    this.unset = Array.from({ length: this.compiled.registerCount + 1 }, () => -1);
  }

  /** The first match that starts from `from` to the end of that line. */
  match(subject: Subject, from: number, context: MatchContext): Registers | undefined {
    const { main } = this.compiled;
    this.subject = subject;
    this.context = context;
    this.depth = 0;
    const found = this.run(main, from, main.anchored ? from : subject.lineEnd(from), ANYWHERE, this.unset);
    return found && found[1] < found[0] ? withRegister(found, 1, found[0]) : found;
  }

  private run(
    program: Program,
    from: number,
    lastStart: number,
    end: number,
    initial: Registers,
  ): Registers | undefined {
    const pass = (this.passes[this.depth++] ??= new Pass());
    const { firstBytes } = program;
    let found: Registers | undefined;
    pass.end = end;
    pass.upcoming.count = 0;
    for (let at = from; end === ANYWHERE || at <= end; at += this.advance(pass)) {
      if (pass.upcoming.count === 0) {
        if (!found && firstBytes) at = this.skipToCandidate(firstBytes, at, lastStart);
        if (found || at > lastStart) break;
      }
      this.enter(pass, at);
      const mayStart =
        !found && at <= lastStart && (!firstBytes || firstBytes[pass.code < 0x80 ? pass.code : 0x80] === 1);
      if (mayStart && !(this.startsWide && this.depth === 1 && codePointLength(this.subject.text, at) === 1))
        pass.current.add(program.entry, this.depth === 1 ? startingAt(initial, at) : initial, 0);
      if (this.hasRivals) claimSteps(pass.current, at, pass.visit);
      found = this.resumeThreads(pass) ?? found;
      if (pass.code === END_OF_TEXT) break;
    }
    this.depth--;
    return found;
  }

  private skipToCandidate(firstBytes: Uint8Array, at: number, lastStart: number): number {
    const { text } = this.subject;
    const stop = Math.min(lastStart + 1, text.length);
    const from = at;
    while (at < stop && firstBytes[text.charCodeAt(at)] === 0) at++;
    if (at === text.length) return firstBytes[LINE_BREAK] === 1 ? at : at + 1;
    if (at === from || text.charCodeAt(at) < 0x80) return at;
    return Math.max(from, charStart(text, at));
  }

  private enter(pass: Pass, at: number): void {
    const { subject } = this;
    const threads = pass.upcoming;
    pass.upcoming = pass.current;
    pass.current = threads;
    pass.upcoming.count = 0;
    pass.at = at;
    pass.visit = ++this.visits;
    pass.splitsChar = false;
    if (pass.seen.size > 0) pass.seen.clear();
    if (at >= subject.text.length && !(this.multiLine && subject.extend())) {
      pass.code = END_OF_TEXT;
    } else {
      const byte = subject.text.charCodeAt(at);
      pass.code = byte < 0xc0 ? byte : codePointAt(subject.text, at) || byte;
    }
  }

  private advance(pass: Pass): number {
    if (pass.code === LINE_BREAK) return 1;
    return (pass.splitsChar ? codePointLength : charLength)(this.subject.text, pass.at);
  }

  /** A thread that reaches the end of the pattern ends those with less priority. */
  private resumeThreads(pass: Pass): Registers | undefined {
    const { steps, registers, resumeAt, count } = pass.current;
    for (let i = 0; i < count; i++) {
      if (resumeAt[i] > pass.at) {
        this.work++;
        pass.upcoming.add(steps[i], registers[i], resumeAt[i]);
      } else {
        const found = this.follow(pass, steps[i], registers[i]);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** Runs one thread, and all that fork from it, until each takes a character or dies. */
  private follow(pass: Pass, first: Step, firstRegisters: Registers): Registers | undefined {
    const { untried, at, code } = pass;
    let step = first;
    let registers = firstRegisters;
    let checked = 0;
    untried.count = 0;
    for (;;) {
      if (++this.work >= STEPS_PER_CHARGE) this.charge();
      let going: Registers | undefined;
      if (step.op === Op.Fork) {
        untried.add(step.other, registers, checked);
        going = registers;
      } else if (step.op === Op.Close) {
        going = step.slot < 0 ? registers : withRegister(registers, step.slot, at);
      } else if (
        (checked !== 0 && isClaimed(step, registers, pass.visit, checked)) ||
        !this.isFirstVisit(pass, step, registers)
      ) {
        going = undefined;
      } else if (step.op <= Op.Set) {
        const isMarked = step.marked !== undefined && this.hasAnyMark(pass);
        if (
          isMarked
            ? step.marked === 'wide' && step.test!.has(SOME_WIDE_CHAR)
            : code < 0x80
              ? code >= 0 && step.table![code] === 1
              : step.test!.has(code)
        ) {
          pass.upcoming.add(step.next, registers, 0);
          if (step.op === Op.Char) pass.splitsChar = true;
        }
      } else if (step.op === Op.Accept) {
        if (this.accepts(pass)) return this.finish(pass, registers);
      } else {
        going = this.tryStep(pass, step, registers);
        if (this.hasRivals && going && (step.op === Op.Assert || step.op === Op.Look || step.op === Op.AnyMarks)) {
          checked = ++this.visits;
          claimFrom([[step.next, going]], at, pass.visit, checked);
        }
      }
      if (going) {
        step = step.next;
        registers = going;
      } else {
        if (untried.count === 0) return undefined;
        step = untried.steps[--untried.count];
        registers = untried.registers[untried.count];
        checked = untried.resumeAt[untried.count];
      }
    }
  }

  private charge(): void {
    const { work } = this;
    this.work = 0;
    this.context.spend(work >> 4);
  }

  private isFirstVisit(pass: Pass, step: Step, registers: Registers): boolean {
    const { decidingSlots } = this.compiled;
    if (decidingSlots.length === 0) {
      if (step.visit === pass.visit) return false;
      step.visit = pass.visit;
      return true;
    }
    let key = String(step.id);
    for (const slot of decidingSlots) key += `,${registers[slot]}`;
    const { size } = pass.seen;
    if (size > MAX_THREADS) throw new LimitError('A pattern has too many ways to match');
    return pass.seen.add(key).size > size;
  }

  private accepts(pass: Pass): boolean {
    if (this.depth > 1) return pass.end === ANYWHERE || pass.end === pass.at;
    const { ignoreMarks, oldEngine } = this.tree;
    return ignoreMarks || oldEngine || !isCombining(pass.code) || this.subject.isLineStart(pass.at);
  }

  private hasAnyMark({ at, code }: Pass): boolean {
    const { text } = this.subject;
    return code > LINE_BREAK && charLength(text, at) > codePointLength(text, at);
  }

  private finish(pass: Pass, registers: Registers): Registers {
    pass.reached = pass.at;
    return this.depth === 1 && registers[1] < 0 ? withRegister(registers, 1, pass.at) : registers;
  }

  /** The registers with which the thread goes on at once to the next step, if it does. */
  private tryStep(pass: Pass, step: Step, registers: Registers): Registers | undefined {
    const { at } = pass;
    switch (step.op) {
      case Op.Open:
        return step.slot < 0 ? registers : this.opened(registers, step.slot, at);
      case Op.Advanced:
        return registers[step.slot] < at ? withRegister(registers, step.slot, -1) : undefined;
      case Op.Assert:
        return holdsAt(step.node as AssertionNode, at, this) ? registers : undefined;
      case Op.Look: {
        const found = this.look(step.node as LookNode, step.inner!, at, registers);
        return found && !step.keepsEnd ? withRegister(found, 1, registers[1]) : found;
      }
      case Op.Atomic: {
        if (this.isOvertaken(pass, step)) return undefined;
        const found = this.run(step.inner!, at, at, ANYWHERE, registers);
        const kept = found && (this.tree.oldEngine ? found : [registers[0], registers[1], ...found.slice(2)]);
        return kept && this.jump(pass, step, kept, this.passes[this.depth].reached);
      }
      case Op.BackReference: {
        const end = this.repeatedTextEnd(registers[step.slot], registers[step.slot + 1], at);
        return end < 0 ? undefined : this.jump(pass, step, registers, end);
      }
      case Op.AnyMarks:
        return this.jump(pass, step, registers, isCombining(pass.code) ? at + 1 : at);
      case Op.Composed:
        return this.hasMarks(step.node as ComposedNode, pass) ? this.jump(pass, step, registers, at + 1) : undefined;
      default:
        return this.countTurn(pass, step, registers);
    }
  }

  /** In a buffer, the default engine forgets the end of what it starts anew. So a `\zs` undoes an earlier `\ze`. */
  private opened(registers: Registers, slot: number, at: number): Registers {
    const copy = withRegister(registers, slot, at);
    if (this.rules.inBuffer && !this.tree.oldEngine) copy[slot + 1] = -1;
    return copy;
  }

  /** The default engine does not try a `\@>` item while another thread is at, or on its way to, the item after it. */
  private isOvertaken({ current }: Pass, { next }: Step): boolean {
    if (this.tree.oldEngine || this.compiled.decidingSlots.length > 0) return false;
    const index =
      next.op === Op.Fork || next.op === Op.Close || next.op === Op.Accept ? -1 : current.steps.indexOf(next);
    return index >= 0 && index < current.count;
  }

  private jump(pass: Pass, step: Step, registers: Registers, to: number): Registers | undefined {
    if (to === pass.at) return registers;
    pass.upcoming.add(step.next, registers, to);
    return undefined;
  }

  /** The register holds one less than the turns taken, so that it is -1 outside the loop like any unset one. */
  private countTurn({ untried }: Pass, step: Step, registers: Registers): undefined {
    const { min, max, greedy } = step.node as RepeatNode;
    const turns = registers[step.slot] + 1;
    const leave = (): void => untried.add(step.other, withRegister(registers, step.slot, -1), 0);
    if (turns >= min && greedy) leave();
    if (turns < max)
      untried.add(step.next, withRegister(registers, step.slot, max === Infinity ? Math.min(turns, min) : turns), 0);
    if (turns >= min && !greedy) leave();
    return undefined;
  }

  private look(node: LookNode, inner: Program, at: number, registers: Registers): Registers | undefined {
    const found = node.behind
      ? this.run(inner, this.lookBackTo(at, inner.reach), at, at, registers)
      : this.run(inner, at, at, ANYWHERE, registers);
    if (node.negated) return found ? undefined : registers;
    // Only in the old engine does a nested `\zs` count.
    if (this.tree.oldEngine) return found;
    const kept = found && withRegister(found, 0, registers[0]);
    if (kept && node.behind && this.rules.inBuffer)
      this.dropEarlyGroups(kept, registers, at, inner.reach === 0 ? 0 : node.limit || reckonedBytes(node.body) || -1);
    return kept;
  }

  /** A look-behind that may reach the line before loses what it captures there, or from the very start of its own line. */
  private dropEarlyGroups(found: Registers, before: Registers, at: number, limit: number): void {
    const { line, col } = this.subject.positionOf(at);
    if (line === 1 || (limit !== 0 && col >= limit)) return;
    for (let slot = 2; slot <= 2 * this.tree.groupCount; slot += 2) {
      if (found[slot] !== before[slot] && found[slot] <= at - col) found[slot] = found[slot + 1] = -1;
    }
  }

  /** A look-behind sees no further than the line before, and there its limit counts afresh (:help /\@<=). */
  private lookBackTo(at: number, reach: number): number {
    const { subject } = this;
    let lineStart = subject.lineStart(at);
    if (lineStart > 0 && (reach === 0 || at - lineStart < reach)) lineStart = subject.lineStart((at = lineStart - 1));
    return reach === 0 || at - lineStart <= reach ? lineStart : charStart(subject.text, at - reach);
  }

  private hasMarks({ base, marks }: ComposedNode, { at, code }: Pass): boolean {
    if (code <= LINE_BREAK || (base !== undefined && base !== code)) return false;
    if (base !== undefined && this.tree.ignoreMarks) return true;
    const { text } = this.subject;
    const present: number[] = [];
    const end = at + charLength(text, at);
    for (let i = at + codePointLength(text, at); i < end; i += codePointLength(text, i))
      present.push(codePointAt(text, i));
    return marks.every((mark) => present.includes(mark));
  }

  /** Where the text from `start` to `end` ends if it stands again at `at`, or -1. An unset group is empty. */
  private repeatedTextEnd(start: number, end: number, at: number): number {
    if (start < 0 || end <= start) return at;
    const { subject } = this;
    const wanted = subject.text.slice(start, end);
    this.work += wanted.length >> 4;
    while (this.multiLine && subject.text.length < at + wanted.length && subject.extend());
    const there = subject.text.slice(at, at + wanted.length);
    return there === wanted || (this.rules.ignoreCase && compareIgnoringCase(wanted, there) === 0)
      ? at + wanted.length
      : -1;
  }
}
