//! A number that knows which inputs it was worked out from, and that is unknown if any of them is missing.
//!
//! Formulas are written as plain arithmetic on these, so that a missing input can never pass a criterion.

use std::ops::{Add, BitOr, Div, Mul, Neg, Sub};

/// Binary fractions must not make a value that is exactly at its limit fail.
pub(super) const ROUNDING: f64 = 1e-9;

/// A set of positions in a calculation's list of inputs. The last stands for all beyond it too.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Uses([u128; 4]);

impl Uses {
    const LAST: usize = 511;

    pub fn of(input: usize) -> Uses {
        let input = input.min(Uses::LAST);
        Uses(std::array::from_fn(|word| u128::from(word == input / 128) << (input % 128)))
    }

    pub fn contains(self, input: usize) -> bool {
        self.0.iter().zip(Uses::of(input).0).any(|(own, one)| own & one != 0)
    }
}

impl BitOr for Uses {
    type Output = Uses;
    fn bitor(self, other: Uses) -> Uses {
        Uses(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Figure {
    /// None, if an input is missing or a formula has no answer.
    pub(super) value: Option<f64>,
    pub(super) uses: Uses,
}

/// A yes or no that is unknown in the same way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Flag {
    pub(super) value: Option<bool>,
    pub(super) uses: Uses,
}

/// A choice or a curve.
#[derive(Clone, Debug)]
pub(crate) struct Given<T> {
    pub(super) value: Option<T>,
    pub(super) uses: Uses,
}

impl From<f64> for Figure {
    fn from(constant: f64) -> Figure {
        Figure { value: Some(constant).filter(|it| it.is_finite()), uses: Uses::default() }
    }
}

impl From<bool> for Flag {
    fn from(constant: bool) -> Flag {
        Flag { value: Some(constant), uses: Uses::default() }
    }
}

impl Figure {
    /// Any function of some figures. It is called only if all are known.
    pub fn of<const N: usize>(figures: [Figure; N], formula: impl FnOnce([f64; N]) -> Option<f64>) -> Figure {
        let are_known = figures.iter().all(|it| it.value.is_some());
        let value = are_known.then(|| formula(figures.map(|it| it.value.unwrap_or_default()))).flatten();
        Figure {
            value: value.filter(|it| it.is_finite()),
            uses: figures.iter().fold(Uses::default(), |all, it| all | it.uses),
        }
    }

    /// For what does not bear on the result, such as a plot or the search for a remedy.
    pub fn get(self) -> Option<f64> {
        self.value
    }

    /// Such as `figure.map(f64::sqrt)`.
    pub fn map(self, formula: impl FnOnce(f64) -> f64) -> Figure {
        Figure::of([self], |[own]| Some(formula(own)))
    }

    pub fn min(self, other: impl Into<Figure>) -> Figure {
        Figure::of([self, other.into()], |[a, b]| Some(a.min(b)))
    }

    pub fn max(self, other: impl Into<Figure>) -> Figure {
        Figure::of([self, other.into()], |[a, b]| Some(a.max(b)))
    }

    pub fn floor(self) -> Figure {
        self.map(|own| (own + ROUNDING).floor())
    }

    pub fn ceil(self) -> Figure {
        self.map(|own| (own - ROUNDING).ceil())
    }

    /// Linear between the rows of a table of `[x, y]`, with x rising. Outside the table there is no answer.
    pub fn look_up(self, table: &[[f64; 2]]) -> Figure {
        Figure::of([self], |[x]| interpolate(table, x))
    }

    pub fn is_at_least(self, limit: impl Into<Figure>) -> Flag {
        let margin = self - limit.into();
        Flag { value: margin.value.map(|it| it >= -ROUNDING), uses: margin.uses }
    }

    pub fn is_at_most(self, limit: impl Into<Figure>) -> Flag {
        limit.into().is_at_least(self)
    }

    pub fn is_above(self, limit: impl Into<Figure>) -> Flag {
        !self.is_at_most(limit)
    }

    pub fn is_below(self, limit: impl Into<Figure>) -> Flag {
        !self.is_at_least(limit)
    }
}

pub(crate) fn interpolate(table: &[[f64; 2]], x: f64) -> Option<f64> {
    let pair = table.windows(2).find(|pair| (pair[0][0] - ROUNDING..=pair[1][0] + ROUNDING).contains(&x))?;
    let [[x0, y0], [x1, y1]] = [pair[0], pair[1]];
    Some(y0 + (y1 - y0) * (x - x0) / (x1 - x0))
}

impl Flag {
    pub fn get(self) -> Option<bool> {
        self.value
    }

    /// One that is known to be no settles it.
    pub fn and(self, other: Flag) -> Flag {
        match (self.value, other.value) {
            (Some(false), _) => self,
            (_, Some(false)) => other,
            (own, others) => Flag { value: own.and(others), uses: self.uses | other.uses },
        }
    }

    pub fn or(self, other: Flag) -> Flag {
        !(!self).and(!other)
    }

    pub fn pick(self, if_yes: impl Into<Figure>, if_no: impl Into<Figure>) -> Figure {
        let chosen = self.value.map(|yes| if yes { if_yes.into() } else { if_no.into() });
        Figure {
            value: chosen.and_then(|it| it.value),
            uses: self.uses | chosen.map(|it| it.uses).unwrap_or_default(),
        }
    }
}

impl std::ops::Not for Flag {
    type Output = Flag;
    fn not(self) -> Flag {
        Flag { value: self.value.map(|it| !it), ..self }
    }
}

impl<T> Given<T> {
    pub fn get(&self) -> Option<&T> {
        self.value.as_ref()
    }

    /// Any function of it and of some figures. It is called only if all are known.
    pub fn with<const N: usize>(
        &self,
        figures: [Figure; N],
        formula: impl FnOnce(&T, [f64; N]) -> Option<f64>,
    ) -> Figure {
        let figure = Figure::of(figures, |values| formula(self.value.as_ref()?, values));
        Figure { uses: figure.uses | self.uses, ..figure }
    }
}

impl Given<&str> {
    pub fn is(&self, name: &str) -> Flag {
        Flag { value: self.value.map(|own| own == name), uses: self.uses }
    }
}

macro_rules! arithmetic {
    ($($name:ident $method:ident;)*) => {$(
        impl<T: Into<Figure>> $name<T> for Figure {
            type Output = Figure;
            fn $method(self, other: T) -> Figure {
                Figure::of([self, other.into()], |[a, b]| Some(a.$method(b)))
            }
        }

        impl $name<Figure> for f64 {
            type Output = Figure;
            fn $method(self, other: Figure) -> Figure {
                Figure::from(self).$method(other)
            }
        }
    )*};
}

arithmetic! { Add add; Sub sub; Mul mul; Div div; }

impl Neg for Figure {
    type Output = Figure;
    fn neg(self) -> Figure {
        self.map(f64::neg)
    }
}

impl std::iter::Sum for Figure {
    fn sum<I: Iterator<Item = Figure>>(figures: I) -> Figure {
        figures.fold(0.0.into(), Add::add)
    }
}
