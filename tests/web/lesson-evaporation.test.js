import assert from 'node:assert/strict';
import { grade } from '../../web/src/lessons/grading.js';
import { QUANTITIES } from '../../web/src/lessons/quantities.js';
import { withValues } from '../../web/src/scenario/edits.js';
import { between, history, lessonUnderTest, near } from './support/lessons.js';

const { claim, lesson, run } = lessonUnderTest('evaporation');
const condensed = QUANTITIES.condensate_atoms.read;
const withCut = (cut) => withValues(lesson.scenarios.slow, { 'evaporation.cut': cut });

/** The energy of an atom lost as the cut passes `cut`, against the average in the trap. */
function lostEnergyOf({ frames }, cut) {
  const k = frames.findIndex((frame) => frame.cut <= cut);
  const [before, now] = [frames[k - 1], frames[k]];
  const each = (now.lost_energy - before.lost_energy) / (now.lost_mass - before.lost_mass);
  return each / (now.energy / now.mass);
}

claim(1, ['Two million', '2000 nK, far too hot', 'from 12 000 to 750 nK in four seconds'], () => {
  const { first, last } = run('slow');
  near(first.mass, 2e6, 1);
  near(first.temperature, 2000, 0.01);
  between(first.temperature_ratio, 3, Infinity);
  assert.deepEqual([first.cut, last.cut, last.time], [12000, 750, 4]);
});

claim(
  1,
  ['the fewer the atoms, the lower $T_c$ is', 'the gas cools faster than $T_c$ falls'],
  () => {
    const { frames, last } = run('slow');
    frames.slice(1).forEach((frame, k) => {
      assert.ok(frame.critical_temperature < frames[k].critical_temperature);
      assert.ok(frame.temperature_ratio < frames[k].temperature_ratio);
    });
    assert.notEqual(last.critical_time, null);
  },
);

claim(2, 'just after the two temperature curves cross', () => {
  const { frames, last } = run('slow');
  between(
    last.critical_time - frames.find((frame) => frame.temperature_ratio < 1).time,
    -0.02,
    0.15,
  );
});

claim(
  3,
  ['takes more than its share of the energy', 'the cube root of the number of atoms'],
  () => {
    const { frames, first, last } = run('slow');
    frames.slice(1).forEach((frame, k) => {
      assert.ok(frame.energy / frame.mass < frames[k].energy / frames[k].mass);
    });
    near(
      last.critical_temperature / first.critical_temperature,
      Math.cbrt(last.mass / first.mass),
      1e-9,
    );
  },
);

claim(3, ['nearly three quarters', 'more than twentyfold', 'Almost all that are left'], () => {
  const { first, last } = run('slow');
  between(1 - last.mass / first.mass, 0.7, 0.75);
  between(first.temperature / last.temperature, 20, 30);
  between(last.condensate_fraction, 0.97, 1);
});

claim(4, ['ten times as fast, to the same 750 nK', 'Much smaller'], () => {
  for (const time of [1, 2, 3, 4])
    near(run('fast').at(time / 10).cut, run('slow').at(time).cut, 1e-6);
  assert.equal(run('fast').last.cut, 750);
  between(condensed(run('fast').last) / condensed(run('slow').last), 0, 0.2);
});

claim(5, ['by a factor of about', '6'], () => {
  near(condensed(run('slow').last) / condensed(run('fast').last), 6, 0.5);
});

claim(6, ['far above the average energy', 'cools less for each atom lost'], () => {
  const [slow, fast] = ['slow', 'fast'].map((name) => lostEnergyOf(run(name), 3000));
  between(slow, 2.5, Infinity);
  between(fast, 1, 0.8 * slow);
  const halved = (name) => run(name).frames.find(({ mass }) => mass < 1e6).temperature;
  between(halved('fast') / halved('slow'), 1.5, Infinity);
});

claim(
  7,
  ['made 540 000 condensed atoms; it can be beaten', 'a condensate of 300 000 atoms'],
  () => {
    near(condensed(run('slow').last), 540_000, 5000);
    const better = withCut([
      [0, 12000],
      [0.5, 10000],
      [2, 5500],
      [3.3, 2500],
      [4, 1200],
    ]);
    between(condensed(history(better).last), 560_000, Infinity);

    const outcomeOf = (scenario) =>
      grade(lesson.steps[6].question, '', { scenario, frame: history(scenario).last });
    // A hand moves the cut in jerks.
    const jerks = [8000, 6000, 4500, 3200, 2200, 1500].flatMap((cut, k, all) => [
      [0.4 + 0.6 * k, all[k - 1] ?? 12000],
      [0.42 + 0.6 * k, cut],
    ]);
    assert.equal(outcomeOf(withCut([[0, 12000], ...jerks])).outcome, 'right');
    assert.match(
      outcomeOf(
        withCut([
          [0, 12000],
          [0.1, 1000],
        ]),
      ).hint,
      /Too few atoms/,
    );
    assert.match(outcomeOf(withCut([[0, 12000]])).hint, /No condensate yet/);
  },
);
