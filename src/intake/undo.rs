//! Taking a change set back, unless that would make later records impossible.

use std::collections::BTreeSet;

use crate::error::Result;
use crate::fleet::Eni;
use crate::history::contradictions;
use crate::message::Message;
use crate::registry::{Registry, SetId};
use crate::rules::Edition;

/// Reverses the named set, or else the latest that stands. Returns the set that records the undo.
pub(crate) fn undo(registry: &Registry, edition: &Edition, named: Option<SetId>) -> Result<SetId> {
    let faults = |eni: &Eni| -> Result<Vec<Message>> {
        let found = registry.dossier(*eni)?.map(|dossier| contradictions(edition, &dossier));
        Ok(found.into_iter().flatten().map(|it| it.message).collect())
    };
    registry.write(|writer| {
        let reversal = registry.reversal(named)?;
        let known: Vec<_> = reversal.changed_since.keys().map(faults).collect::<Result<_>>()?;
        let undo = writer.reverse(&reversal)?;
        // Work of 1970 depends on the correction that moved the keel from 1990 to 1960.
        let mut dependent = BTreeSet::new();
        for ((eni, later), known) in reversal.changed_since.iter().zip(known) {
            if faults(eni)?.iter().any(|fault| !known.contains(fault)) {
                dependent.extend(later);
            }
        }
        if dependent.is_empty() { Ok(undo) } else { Err(reversal.refusal(&dependent)) }
    })
}
