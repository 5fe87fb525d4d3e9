//! What the tools for proofs share: a cap on the work, reports of progress, and the reasons for a failure.

use std::{fmt, ops::ControlFlow};

/// Why a tool did not prove all of its claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// An argument breaks the stated condition.
    BadInput(&'static str),
    /// The cap on the work was reached.
    WorkLimit,
    /// The observer asked to stop.
    Cancelled,
    /// The precision, or the accuracy of the input, is too low to decide.
    Precision,
    /// The function is not finite, not smooth or not analytic somewhere, as far as its enclosures show.
    SingularFunction,
    /// The stated form of the integrand has no finite integral.
    Divergent,
    /// The function contradicts what the caller stated about it.
    FalseStatement,
    /// A zero or a solution may lie on the boundary of the region.
    OnBoundary,
    /// Solutions could not be told apart.
    Multiple,
    /// An iteration found no solution near the guess.
    NotFound,
    /// The path may meet a singular point of the equation.
    SingularPath,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadInput(text) => f.write_str(text),
            Self::WorkLimit => f.write_str("the cap on the work was reached"),
            Self::Cancelled => f.write_str("the work was cancelled"),
            Self::Precision => f.write_str("the precision is too low"),
            Self::SingularFunction => f.write_str("the function may be singular"),
            Self::Divergent => f.write_str("the integral may diverge"),
            Self::FalseStatement => f.write_str("the function is not as stated"),
            Self::OnBoundary => f.write_str("a solution may lie on the boundary"),
            Self::Multiple => f.write_str("a solution may be multiple"),
            Self::NotFound => f.write_str("no solution was found near the guess"),
            Self::SingularPath => f.write_str("the path may meet a singular point"),
        }
    }
}

impl std::error::Error for Obstacle {}

/// What a tool proved.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[must_use]
pub struct Outcome<T> {
    /// It is valid even with an obstacle, but then wide or partial.
    pub value: T,
    /// Why the tool fell short of its claim, if it did.
    pub obstacle: Option<Obstacle>,
}

impl<T> Outcome<T> {
    pub(crate) fn new(value: T, obstacle: Option<Obstacle>) -> Self {
        Outcome { value, obstacle }
    }

    /// The value, if the whole claim is proved.
    pub fn proved(self) -> Result<T, Obstacle> {
        self.obstacle.map_or(Ok(self.value), Err)
    }
}

/// How far a tool has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The steps so far. A step is a call of the function, or a Taylor series of a differential equation.
    pub done: u64,
    /// The boxes or pieces that wait.
    pub pending: usize,
}

type Observer<'a> = Box<dyn FnMut(Progress) -> ControlFlow<()> + 'a>;

/// The cap on a tool's steps, and an observer of them. By default the cap is a million, and nobody observes.
pub struct Work<'a> {
    limit: u64,
    done: u64,
    observer: Option<Observer<'a>>,
    is_cancelled: bool,
}

impl Default for Work<'_> {
    fn default() -> Self {
        Work::at_most(1_000_000)
    }
}

impl<'a> Work<'a> {
    /// A cap of so many steps.
    pub fn at_most(steps: u64) -> Self {
        Work { limit: steps, done: 0, observer: None, is_cancelled: false }
    }

    /// Calls `observer` before each step. It cancels the work with [`ControlFlow::Break`].
    pub fn observed(self, observer: impl FnMut(Progress) -> ControlFlow<()> + 'a) -> Self {
        Work { observer: Some(Box::new(observer)), ..self }
    }

    /// The steps that are left.
    pub(crate) fn left(&self) -> u64 {
        self.limit - self.done
    }

    /// Asks for one more step. Once it has refused, it always does.
    pub(crate) fn step(&mut self, pending: usize) -> Result<(), Obstacle> {
        if !self.is_cancelled && self.left() == 0 {
            return Err(Obstacle::WorkLimit);
        }
        let progress = Progress { done: self.done, pending };
        if self.is_cancelled || self.observer.as_mut().is_some_and(|observe| observe(progress).is_break()) {
            self.is_cancelled = true;
            return Err(Obstacle::Cancelled);
        }
        self.done += 1;
        Ok(())
    }
}
