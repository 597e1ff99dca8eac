//! "Did you mean" for mistyped names.

/// The candidate that `typed` is most likely a slip for.
pub(crate) fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(100).collect();
    let score = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        let last_part = candidate.rsplit('/').next().unwrap_or_default();
        let similar = |text: &str| strsim::normalized_damerau_levenshtein(&typed, text);
        let contained = if typed.len() >= 4 && candidate.contains(&typed) { 0.7 } else { 0.0 };
        similar(&candidate).max(similar(last_part) - 0.01).max(contained)
    };
    let mut best = (0.59, None);
    for candidate in candidates {
        let score = score(candidate);
        if score > best.0 {
            best = (score, Some(candidate));
        }
    }
    best.1
}

/// ` Did you mean "x"?`, or nothing.
pub(crate) fn hint<'a>(
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> crate::message::Message {
    match closest(typed, candidates) {
        Some(name) => msg!("did-you-mean", name = name),
        None => msg!("nothing"),
    }
}

#[cfg(test)]
mod tests {
    use super::closest;

    #[test]
    fn a_slip_is_matched_and_a_stranger_is_not() {
        let names = ["motor-cargo", "motor-tanker", "engine/fuel-tanks"];
        assert_eq!(closest("Motor-Crago", names), Some("motor-cargo"));
        assert_eq!(closest("fuel-tank", names), Some("engine/fuel-tanks"));
        assert_eq!(closest("submarine", names), None);
    }
}
