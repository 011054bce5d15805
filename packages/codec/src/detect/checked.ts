import { InputError, type Detector, type DetectorSetup, type OpenDetector } from '@stc/core';

const ANSWERS = ['detect', 'list', 'estimate'] as const;

/** Wraps a detector that is not ours, so that a wrong answer is an error and never a wrong curve. */
export function checkedDetector(detector: Detector): Detector {
  const name = detector?.name ?? 'custom';
  if (typeof detector?.open !== 'function') {
    throw new InputError(
      '`decoder` must be the name of a decoder, or a detector: an object with a function open.',
    );
  }
  return { name, open: (setup) => checked(name, detector.open(setup), setup) };
}

function checked(
  name: string,
  given: OpenDetector,
  { steps, signals }: DetectorSetup,
): OpenDetector {
  function refuse(method: string, rule: string, value: unknown): never {
    const shown = value instanceof Promise ? 'a promise; it must not be async' : String(value);
    throw new InputError(`The detector "${name}": ${method} must ${rule}, not ${shown}.`);
  }
  function requireDone(method: string, result: unknown): void {
    if (result instanceof Promise) refuse(method, 'return nothing', result);
  }
  function requireBelow(method: string, what: string, value: number, end = 2 ** 53): void {
    if (Number.isInteger(value) && value >= 0 && value < end) return;
    refuse(method, `give ${what} from 0 to ${end - 1}`, value);
  }
  function requireCost(method: string, cost: number): void {
    if (!(typeof cost === 'number' && cost > -Infinity))
      refuse(method, 'give a number as a cost', cost);
  }
  function requireMember(method: string, member: ArrayLike<number>): void {
    if (member?.length === undefined) refuse(method, 'give a member, which is an array', member);
    signals.memberFields.forEach((bits, field) =>
      requireBelow(method, 'a member', member[field], 1 << bits),
    );
  }

  if (typeof given?.receive !== 'function') {
    refuse('open', 'return an object with a function receive', given?.receive ?? given);
  }
  const offered = ANSWERS.filter((method) => given[method]);
  if (offered.length === 0) {
    refuse('open', 'return an object with a function detect, list or estimate', 'one with none');
  }
  for (const method of offered) {
    if (typeof given[method] !== 'function') refuse(method, 'be a function', given[method]);
  }
  return {
    receive: (reception) => requireDone('receive', given.receive(reception)),
    detect:
      given.detect &&
      ((step, label, member, limit) => {
        // A member that is still −1 afterwards was never written.
        const cost = given.detect!(step, label, member.fill(-1), limit);
        requireCost('detect', cost);
        if (cost === Infinity) member.fill(0);
        else if (member[0] === -1) refuse('detect', 'write its member', 'leave it unset');
        requireMember('detect', member);
        return cost;
      }),
    list:
      given.list &&
      ((step, label, add) => {
        const result = given.list!(step, label, (member, cost) => {
          requireCost('list', cost);
          requireMember('list', member);
          add(member, cost);
        });
        requireDone('list', result);
        if (Array.isArray(result)) refuse('list', 'hand its points to add', 'return them');
      }),
    estimate:
      given.estimate &&
      ((step, means, variances, priors) => {
        requireDone(
          'estimate',
          given.estimate!(step, means.fill(NaN), variances.fill(NaN), priors),
        );
        variances.forEach((variance, j) => {
          if (!(variance >= 0)) refuse('estimate', 'write variances of at least 0', variance);
          if (variance === Infinity) means[j] = 0;
          if (!Number.isFinite(means[j])) refuse('estimate', 'write finite means', means[j]);
        });
      }),
    get nodes() {
      const { nodes } = given;
      for (let step = 0; nodes !== undefined && step < steps; step++) {
        requireBelow('nodes', 'for each step a count', nodes[step]);
      }
      return nodes;
    },
    get limitHits() {
      const { limitHits = 0 } = given;
      requireBelow('limitHits', 'a count', limitHits);
      return limitHits;
    },
  };
}
