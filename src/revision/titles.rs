//! Whether a row's title is about the requirement that its number points to.
//!
//! An edition's titles are paraphrases, and German and Dutch join their words, so texts are compared by
//! runs of four letters. A run that few requirements have weighs most.

use std::collections::{HashMap, HashSet};

use super::tokens::words;
use crate::fleet::Language;
use crate::rules::Edition;

type Run = [char; 4];

/// The share of a title that its requirement's title and summary must have.
const LEAST_SHARE: f64 = 0.15;
/// How much more of it another requirement of the chapter may have.
const MOST_LEAD: f64 = 0.25;
/// The same, where the row would change a date.
const MOST_LEAD_OVER_CHANGE: f64 = 0.1;
/// With this share, a row of an unknown number may be that requirement, renumbered.
const LIKELY_SHARE: f64 = 0.6;

/// How much a run counts that only the summary has, which also speaks of neighbouring things.
const IN_SUMMARY: f64 = 0.6;

pub(super) struct Titles<'e> {
    edition: &'e Edition,
    /// The requirements that have each run, and how much it counts there.
    holders: HashMap<Run, Vec<(usize, f64)>>,
}

fn runs(text: &str) -> HashSet<Run> {
    let of_word = |word: &str| {
        let letters: Vec<_> = format!(" {word}").chars().collect();
        letters.windows(4).filter_map(|run| run.try_into().ok()).collect::<Vec<Run>>()
    };
    words(text).iter().filter(|it| it.is_word()).flat_map(|it| of_word(&it.text)).collect()
}

impl<'e> Titles<'e> {
    pub fn new(edition: &'e Edition, language: Language) -> Titles<'e> {
        let mut holders = HashMap::<_, Vec<_>>::new();
        for (index, requirement) in edition.requirements.iter().enumerate() {
            let demands = edition.summary(requirement, language).demands.unwrap_or_default();
            let title = runs(edition.translate(&requirement.title, language));
            for run in title.union(&runs(demands)) {
                holders
                    .entry(*run)
                    .or_default()
                    .push((index, if title.contains(run) { 1.0 } else { IN_SUMMARY }));
            }
        }
        Titles { edition, holders }
    }

    /// For each requirement, the weighted share of the title that it has.
    fn shares(&self, title: &str) -> Vec<f64> {
        let (mut shares, mut total) = (vec![0.0; self.edition.requirements.len()], 0.0);
        let mut runs: Vec<_> = runs(title).into_iter().collect();
        runs.sort_unstable();
        for run in runs {
            let holders = self.holders.get(&run).map_or(&[][..], Vec::as_slice);
            let weight = (shares.len() as f64 / holders.len().max(1) as f64).ln();
            holders.iter().for_each(|(index, counts)| shares[*index] += weight * counts);
            total += weight;
        }
        shares.into_iter().map(|share| if total > 0.0 { share / total } else { 0.0 }).collect()
    }

    /// The one among some requirements that the title clearly means, as a place in their list.
    pub fn pick(&self, title: &str, requirements: &[usize]) -> Option<usize> {
        let shares = self.shares(title);
        let leads = |(place, own): &(usize, &usize)| {
            let mut others = requirements.iter().enumerate().filter(|(other, _)| other != place);
            others.all(|(_, other)| shares[**own] - shares[*other] > MOST_LEAD)
        };
        requirements.iter().enumerate().find(leads).map(|(place, _)| place)
    }

    /// Enough to change a date on: no requirement of the chapter fits much better.
    pub fn confirms(&self, title: &str, requirement: usize) -> bool {
        self.fits_within(title, requirement, MOST_LEAD_OVER_CHANGE)
    }

    pub fn fits(&self, title: &str, requirement: usize) -> bool {
        self.fits_within(title, requirement, MOST_LEAD)
    }

    fn fits_within(&self, title: &str, requirement: usize, lead: f64) -> bool {
        let (shares, all) = (self.shares(title), &self.edition.requirements);
        let rivals = all.iter().zip(&shares).filter(|(it, _)| it.chapter() == all[requirement].chapter());
        let best = rivals.map(|(_, share)| *share).fold(0.0, f64::max);
        shares[requirement] >= LEAST_SHARE && best - shares[requirement] <= lead
    }

    pub fn suggests(&self, title: &str, requirement: usize) -> bool {
        self.shares(title)[requirement] >= LIKELY_SHARE
    }
}
