//! The records, each with the columns of its sheet.

use super::*;
use crate::date::Period;

record! {
    Vessel {
        eni: Eni => key,
        name: Text,
        craft as "type": CraftType,
        keel_laid: Option<Period>,
        built: Option<Period>,
        length_m: Option<Metres>,
        beam_m: Option<Metres>,
        waterline_length_m: Option<Metres>,
        passengers: Option<Count>,
        berths: Option<Count>,
        high_speed: Option<bool>,
        zone_r: Option<bool>,
        renewal_years: Option<Years>,
        owner: Option<Text>,
        email: Option<Email>,
        language: Option<Language>,
        inspection_body: Option<Text>,
        /// This and the next three sum up the certificate, for a fleet kept in one sheet.
        certificate_kind: Option<CertificateKind>,
        first_certificate: Option<Period>,
        last_renewal: Option<Period>,
        valid_until: Option<Until>,
    }
}

record! {
    CertificateEvent {
        eni: Eni => key,
        event: EventKind => key,
        date: Period => key,
        kind: Option<CertificateKind>,
        zone_r: Option<bool>,
        valid_until: Option<Until>,
        number: Option<Text>,
        authority: Option<Text>,
        state: Option<State>,
        ground: Option<Ground>,
    }
}

record! {
    /// A replacement, conversion or repair.
    Work {
        eni: Eni => key,
        date: Period => key,
        component: ComponentId => key,
        action: Action => key,
        note: Option<Note>,
    }
}

record! {
    /// What an inspection found about one requirement.
    Finding {
        eni: Eni => key,
        date: Period => key,
        requirement: RequirementId => key,
        result: FindingResult,
        reference: Option<Text>,
        until: Option<Until>,
        note: Option<Note>,
    }
}

record! {
    /// The answer to a question. With a date, it holds from that day.
    FactRecord {
        eni: Eni => key,
        fact: FactId => key,
        value: FactValue,
        date: Option<Period> => key,
    }
}

record! {
    /// One engine, radar set, fire-fighting system or the like.
    Equipment {
        eni: Eni => key,
        kind as "equipment": EquipmentKind => key,
        /// Tells units of one kind apart, such as "port".
        label: Option<Text> => key,
        installed: Option<Period> => key,
        approved: Option<Period>,
        approval: Option<Approval>,
        documented: Option<bool>,
        manufactured: Option<Period>,
        role: Option<EngineRole>,
        category: Option<EngineCategory>,
        power_kw: Option<Kilowatts>,
        replacement: Option<bool>,
        agent: Option<Agent>,
        removed: Option<Period>,
        note: Option<Note>,
    }
}
