//! Sums of `k^-(s + x)` over the first integers, with a transcendental function only for each prime.

use std::{borrow::Cow, ops::RangeInclusive, rc::Rc};

use super::power_sum::{Power, sum_of_blocks};
use crate::{
    Acb, Arb, Ball, Round, Sign,
    exact::sorting::StableSort,
    exact::{
        cache::{Cache, Slot},
        threads::mapped,
    },
    kernel::thresholds::{POWER_SUM_THREADS_FROM, power_sum_wheel_len},
    poly::zeros,
    special::precision::{bit_length, extra_limit, magnitude},
};

/// About the most bits in a table of powers, and eight times the most in that of logarithms.
const TABLE_BITS: u64 = 1 << 30;
/// The most integers that are sieved at once.
const SEGMENT: u64 = 1 << 14;

fn table_limit(prec: i64) -> u64 {
    TABLE_BITS / (prec as u64 + 768)
}

/// For each integer of the range, its least prime factor that is at least `from`, provided that the
/// integer has none below and is composite. A prime gets 0.
fn least_factors(range: &RangeInclusive<u64>, from: u64) -> Vec<u32> {
    let (&low, &high) = (range.start(), range.end());
    let mut factors = vec![0; (high + 1).saturating_sub(low) as usize];
    for p in (from..=high.isqrt()).rev().filter(|&p| p < 7 || is_rough(p)) {
        let first = low.next_multiple_of(p).max(p * p);
        (first..=high).step_by(p as usize).for_each(|k| factors[(k - low) as usize] = p as u32);
    }
    factors
}

/// Whether `k` is prime to 30.
fn is_rough(k: u64) -> bool {
    !(k.is_multiple_of(2) || k.is_multiple_of(3) || k.is_multiple_of(5))
}

/// How many integers prime to 30 precede `k`, which is one of them.
fn rough_index(k: u64) -> usize {
    (k * 4 / 15) as usize
}

thread_local!(static LOGS: Slot<(i64, Vec<Arb>)> = const { Slot::new() });

/// A table whose entry `k` is `log k`, up to `n` or as far as its memory allows.
fn logarithms(n: u64, prec: i64) -> Rc<(i64, Vec<Arb>)> {
    let n = n.min(table_limit(prec) / 8);
    LOGS.get_or(
        |(known, table)| *known >= prec + 32 && table.len() as u64 > n,
        || {
            let (wp, mut table) = (prec + 160, vec![Arb::zero(); 2]);
            let range = 2..=n + n / 8;
            for (factor, k) in least_factors(&range, 2).into_iter().zip(range) {
                table.push(match factor as usize {
                    0 => Arb::from(k).log(wp),
                    p => table[p].add(&table[k as usize / p], wp),
                });
            }
            (wp, table)
        },
    )
}

/// The powers `k^-s` for one exponent.
struct PrimePowers<'a> {
    s: &'a Acb,
    /// Twice the real part, if that is a small integer.
    halves: Option<i64>,
    logs: &'a [Arb],
    /// One period of a character by which the powers are multiplied, or nothing.
    character: &'a [Acb],
    len: usize,
    prec: i64,
    /// The precision of `s log k`, whose absolute error counts.
    log_prec: i64,
}

impl<'a> PrimePowers<'a> {
    fn new(s: &'a Acb, len: usize, prec: i64) -> Self {
        let short = s.re.is_multiple_of_2exp(-1) && s.re.mid.magnitude() < 12;
        let halves = short.then(|| s.re.mid.mul_2exp(1).to_i64(Round::Down).ok()).flatten();
        let log_prec = prec + magnitude(s).clamp(0, extra_limit(prec)) + 4;
        PrimePowers { s, halves, logs: &[], character: &[], len, prec, log_prec }
    }

    fn needs_logs(&self) -> bool {
        self.len > 1 || self.halves.is_none() || !self.s.is_real()
    }

    fn direct(&self, k: u64) -> Power {
        let (prec, base) = (self.prec, Arb::from(k));
        let weight = k.checked_rem(self.character.len() as u64).map(|r| &self.character[r as usize]);
        if weight.is_some_and(Acb::is_zero) {
            return Power::default();
        }
        let log = match self.logs.get(k as usize) {
            _ if k == 1 => return Power { value: Acb::one(), log: Acb::zero() },
            _ if !self.needs_logs() => Arb::zero(),
            Some(log) => log.rounded(self.log_prec),
            None => base.log(self.log_prec),
        };
        let size = match self.halves {
            Some(1) => base.rsqrt(prec),
            Some(h) if h % 2 == 0 => base.pow_int(&(-h / 2).into(), prec),
            Some(h) => base.rsqrt(prec).mul(base.pow_int(&((1 - h) / 2).into(), prec), prec),
            None => (-log.mul(&self.s.re, self.log_prec)).exp(prec),
        };
        let value = if self.s.is_real() {
            size.into()
        } else {
            let (sin, cos) = log.mul(&self.s.im, self.log_prec).sin_cos(prec);
            Acb::new(cos.mul(&size, prec), -sin.mul(&size, prec))
        };
        let value = if let Some(weight) = weight { value.mul(weight, prec) } else { value };
        Power { value, log: if self.len > 1 { log.into() } else { Acb::zero() } }
    }

    /// The power of `k` with the given least factor, from a table with the entry `index(k)` for `k`.
    fn get<'t>(&self, k: u64, factor: u32, table: &'t [Power], index: fn(u64) -> usize) -> Cow<'t, Power> {
        if let Some(known) = table.get(index(k)) {
            return Cow::Borrowed(known);
        }
        let cofactor = k.checked_div(factor.into()).and_then(|cofactor| table.get(index(cofactor)));
        Cow::Owned(
            cofactor.map_or_else(|| self.direct(k), |c| c.times(&table[index(factor.into())], self.prec)),
        )
    }

    /// For long series: every power separately, from a table of the first half.
    fn sum_of_all(&self, n: u64) -> Vec<Acb> {
        let index = |k| k as usize - 1;
        let (range, mut table) = (1..=(n / 2).min(table_limit(self.prec)), Vec::new());
        for (factor, k) in least_factors(&range, 2).into_iter().zip(range) {
            table.push(self.get(k, factor, &table, index).into_owned());
        }
        sum_of_blocks(n, self.len, self.prec + self.len.isqrt() as i64, |block| {
            let range = block.start + 1..=block.end;
            let factors = least_factors(&range, 2).into_iter();
            factors.zip(range).map(|(factor, k)| self.get(k, factor, &table, index).into_owned()).collect()
        })
    }

    /// The sum over the integers of the range that are prime to 30.
    fn rough_sum(&self, range: &RangeInclusive<u64>, table: &[Power]) -> Vec<Acb> {
        let mut sum = zeros::<Acb>(self.len);
        for (factor, k) in
            least_factors(range, 7).into_iter().zip(range.clone()).filter(|&(_, k)| is_rough(k))
        {
            let power = self.get(k, factor, table, rough_index);
            if self.len == 1 {
                sum[0] = sum[0].add(&power.value, self.prec);
            } else {
                sum = crate::poly::add(&sum, &power.jet(self.len, self.prec), self.prec);
            }
        }
        sum
    }

    /// The powers of the integers up to `n` without a prime factor above 5, from the largest down.
    fn smooth(&self, n: u64) -> Vec<(u64, Power)> {
        let mut smooth = vec![(1, self.direct(1))];
        for p in [2, 3, 5].into_iter().filter(|&p| p <= n) {
            let (power, mut next) = (self.direct(p), 1);
            smooth.push((p, power.clone()));
            while let Some((m, known)) = smooth.get(next) {
                if *m <= n / p {
                    smooth.push((m * p, known.times(&power, self.prec)));
                }
                next += 1;
            }
        }
        smooth.order_by_key(|&(m, _)| std::cmp::Reverse(m));
        smooth
    }

    /// For short series: each `k` is `m r` with `m` smooth and `r` prime to 30, so the sum is that
    /// of the power of `m` times a partial sum over `r <= n / m`.
    fn sum_by_wheel(&self, n: u64) -> Vec<Acb> {
        let (len, prec) = (self.len, self.prec);
        let (range, mut table) = (1..=(n / 7).min(4 * table_limit(prec)), Vec::new());
        for (factor, k) in least_factors(&range, 7).into_iter().zip(range).filter(|&(_, k)| is_rough(k)) {
            table.push(self.get(k, factor, &table, rough_index).into_owned());
        }
        let (smooth, mut segments, mut next) = (self.smooth(n), Vec::new(), 1);
        let large = n as f64 * prec as f64 > 8.0 * POWER_SUM_THREADS_FROM;
        let longest = if large { SEGMENT.min(n / 16) } else { SEGMENT };
        for (m, _) in &smooth {
            while next <= n / m {
                let last = (n / m).min(next + longest);
                segments.push(next..=last);
                next = (last + 1..).find(|&k| is_rough(k)).expect("there is a larger one");
            }
        }
        let mut sums = mapped(large, &segments, |range| self.rough_sum(range, &table));
        for index in 1..sums.len() {
            sums[index] = crate::poly::add(&sums[index - 1], &sums[index], prec);
        }
        let partial = |m: u64| &sums[segments.partition_point(|range| *range.start() <= n / m) - 1];
        if len == 1 {
            let pairs = smooth.iter().map(|(m, power)| (&power.value, &partial(*m)[0]));
            return vec![Acb::dot(None, Sign::Plus, pairs, prec)];
        }
        let jets: Vec<_> = smooth.iter().map(|(m, power)| (power.jet(len, prec), partial(*m))).collect();
        let pairs = |j: usize| jets.iter().flat_map(move |(f, g)| f.iter().zip(g[..=j].iter().rev()));
        (0..len).map(|j| Acb::dot(None, Sign::Plus, pairs(j), prec)).collect()
    }
}

/// The first `len` terms of `k^-(s + x)`.
pub fn integer_power(s: &Acb, k: u64, len: usize, prec: i64) -> Vec<Acb> {
    if len == 0 {
        return Vec::new();
    }
    let powers = PrimePowers::new(s, len, prec.clamp(2, 1 << 41));
    let logs = LOGS.cached().filter(|table| k > 0 && table.0 >= powers.log_prec + 32);
    PrimePowers { logs: logs.as_ref().map_or(&[], |table| &table.1), ..powers }
        .direct(k)
        .jet(len, powers.prec)
}

/// The first `len` terms of the sum of `k^-(s + x)` for `k` from 1 to `n`.
pub fn integer_power_sum(s: &Acb, n: u64, len: usize, prec: i64) -> Vec<Acb> {
    character_power_sum(s, &[], n, len, prec)
}

/// The same with each power multiplied by a character, given one period of its values or none for 1.
pub(super) fn character_power_sum(s: &Acb, character: &[Acb], n: u64, len: usize, prec: i64) -> Vec<Acb> {
    if n == 0 || len == 0 {
        return zeros(len);
    }
    let powers = PrimePowers::new(s, len, prec.clamp(2, 1 << 41) + bit_length(n));
    let logs = powers.needs_logs().then(|| logarithms(n, powers.log_prec));
    let powers = PrimePowers { logs: logs.as_ref().map_or(&[], |table| &table.1), character, ..powers };
    if len <= power_sum_wheel_len() { powers.sum_by_wheel(n) } else { powers.sum_of_all(n) }
}
