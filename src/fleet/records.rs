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
        forced: Option<bool>,
        /// The state that issues its certificates, unless they name one themselves.
        state: Option<State>,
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
        /// The paper really says this, although it breaks a legal limit.
        forced: Option<bool>,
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
        stage: Option<EmissionStage>,
    }
}

record! {
    /// A recurring inspection that was done, or a document that was issued.
    Inspection {
        eni: Eni => key,
        date: Option<Period> => key,
        inspection: InspectionId => key,
        valid_until: Option<Until>,
        by: Option<Text>,
        note: Option<Note>,
    }
}

record! {
    /// One measurement of the shell plating.
    Plate {
        eni: Eni => key,
        date: Period => key,
        plate: Text => key,
        thickness_mm: Thickness,
        frame_spacing_mm: Option<Spacing>,
        draught_m: Option<Draught>,
        /// A lower minimum that a strength calculation has proven.
        proven_minimum_mm: Option<Thickness>,
        note: Option<Note>,
    }
}

record! {
    /// The inspection body's own text for item 52.
    Remark {
        eni: Eni => key,
        remark: Note => key,
        date: Option<Period>,
        until: Option<Until>,
    }
}

record! {
    /// Somebody who gets a vessel's reminders: every kind that is not turned off.
    Contact {
        eni: Eni => key,
        role: ContactRole => key,
        email: Email => key,
        contact: Option<Text>,
        language: Option<Language>,
        expiry_reminders: Option<bool>,
        retrofit_reminders: Option<bool>,
        inspection_reminders: Option<bool>,
    }
}

record! {
    /// A day booked for the renewal inspection.
    Booking {
        eni: Eni => key,
        booked: Until => key,
        note: Option<Note>,
        surveyor: Option<Text>,
    }
}

record! {
    /// What meeting a requirement would take. Without an ENI, it holds for the whole fleet.
    Estimate {
        eni: Option<Eni> => key,
        requirement: RequirementId => key,
        cost: Option<Money>,
        yard_days: Option<Days>,
        note: Option<Note>,
    }
}

record! {
    /// What the owner found on looking at one requirement.
    Review {
        eni: Eni => key,
        date: Period => key,
        requirement: RequirementId => key,
        review: Opinion,
        note: Option<Note>,
    }
}

record! {
    /// What a column of the vessel's row held, until an import or an edit replaced it.
    EarlierValue {
        eni: Eni => key,
        /// Counts up for each vessel. Columns that were replaced together share a step.
        step: Count => key,
        column: Text => key,
        value: Option<Text>,
        /// The day of the last import that still gave this value.
        confirmed: Option<Period>,
        replaced: Period,
        /// It was a mistake, and so never true.
        corrected: Option<bool>,
    }
}

record! {
    /// One input of the measured checks.
    Measurement {
        eni: Eni => key,
        date: Period => key,
        quantity: QuantityId => key,
        value: MeasuredValue,
        /// Which door, room or load case, if the quantity is measured for each.
        item: Option<Text> => key,
        note: Option<Note>,
    }
}

record! {
    /// A scan or a photograph. The registry keeps its bytes under its digest.
    Attachment {
        eni: Eni => key,
        /// SHA-256, in hexadecimal.
        digest: Text => key,
        /// [`Row::link`] of the record that it belongs to. None, for the vessel itself.
        attached_to: Option<Text> => key,
        name: Text,
        media: Media,
        size_kb: Kilobytes,
        date: Period,
    }
}

impl EarlierValue {
    pub fn was_true(&self) -> bool {
        self.corrected != Some(true)
    }
}
