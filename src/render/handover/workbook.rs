//! A plan to hand over, as a workbook to read, fill in and print. Only the sums are formulas.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Formula, Workbook, Worksheet, cell_range};

use crate::documents::handover::{Content, Cost, Handover, Job, Work};
use crate::error::Result;
use crate::fleet::Decimal;
use crate::translator::Translator;

const A4: u8 = 9;
const LINE_POINTS: f64 = 15.0;
/// Both plans have four columns, with the money in the last.
const LAST: u16 = 3;
const MONEY: &str = "#,##0.00";

/// A sheet that is filled from the top down.
struct Page {
    sheet: Worksheet,
    row: u32,
    widths: [u16; 4],
}

fn wrapped() -> Format {
    Format::new().set_text_wrap().set_align(FormatAlign::Top)
}

fn ruled() -> Format {
    wrapped().set_border(FormatBorder::Thin).set_border_color(0xBB_BBBB)
}

fn heading() -> Format {
    wrapped().set_bold().set_background_color(0xD5_DFEA)
}

/// The lines that `text` takes in a column of that many characters.
fn lines(text: &str, width: u16) -> usize {
    crate::wrap::wrap(text, width.into()).len().max(1)
}

pub(super) fn bytes(plan: &Handover, translator: Translator) -> Result<Vec<u8>> {
    let widths = match plan.content {
        Content::Work(_) => [18, 52, 26, 15],
        Content::Cost(_) => [24, 24, 24, 28],
    };
    let mut page = Page::new(&translator.say(msg!("web-plan")), widths)?;
    page.across(0, &plan.title, &wrapped().set_bold())?;
    for (label, value) in &plan.facts {
        page.sheet.write_string_with_format(page.row, 0, label, &wrapped())?;
        page.across(1, value, &wrapped())?;
    }
    page.paragraph(&plan.introduction, &wrapped())?;
    page.row += 1;
    match &plan.content {
        Content::Work(work) => page.work(work, translator)?,
        Content::Cost(cost) => page.cost(cost, translator)?,
    }
    page.paragraph(&plan.notice, &wrapped().set_font_size(9))?;
    let mut book = Workbook::new();
    book.push_worksheet(page.sheet);
    Ok(book.save_to_buffer()?)
}

impl Page {
    fn new(name: &str, widths: [u16; 4]) -> Result<Page> {
        let mut sheet = Worksheet::new();
        sheet.set_name(name)?.set_paper_size(A4).set_print_fit_to_pages(1, 0).set_screen_gridlines(false);
        sheet.set_margins(0.6, 0.6, 0.6, 0.7, 0.3, 0.3).set_footer("&C&P / &N");
        for (width, column) in widths.into_iter().zip(0..) {
            sheet.set_column_width(column, width)?;
        }
        Ok(Page { sheet, row: 0, widths })
    }

    /// Text from `first` to the last column. Excel does not fit a row to merged cells by itself.
    fn across(&mut self, first: u16, text: &str, format: &Format) -> Result<()> {
        let lines = lines(text, self.widths.iter().skip(first.into()).sum());
        self.sheet.merge_range(self.row, first, self.row, LAST, text, format)?;
        self.sheet.set_row_height(self.row, LINE_POINTS * lines as f64 + 1.0)?;
        self.row += 1;
        Ok(())
    }

    fn paragraph(&mut self, text: &str, format: &Format) -> Result<()> {
        self.row += 1;
        self.across(0, text, format)
    }

    fn job(&mut self, job: &Job) -> Result<()> {
        let demands = job.demands.iter().fold(job.title.clone(), |title, it| format!("{title}\n{it}"));
        let cells = [job.citation.as_str(), &demands, job.own_words.as_deref().unwrap_or_default()];
        self.sheet.write_row_with_format(self.row, 0, cells, &ruled())?;
        self.row += 1;
        Ok(())
    }

    /// The sum of a column from row `first` down to the present row.
    fn sum(&mut self, first: u32, column: u16, result: f64, format: Format) -> Result<()> {
        let formula = Formula::new(format!("=SUM({})", cell_range(first, column, self.row - 1, column)));
        self.sheet.write_formula_with_format(
            self.row,
            column,
            formula.set_result(result.to_string()),
            &format,
        )?;
        Ok(())
    }

    fn total(&mut self, label: &str, first: u32, result: f64) -> Result<()> {
        self.sheet.write_string_with_format(self.row, 0, label, &ruled().set_bold())?;
        self.sum(first, LAST, result, ruled().set_bold().set_num_format(MONEY))?;
        self.row += 1;
        Ok(())
    }

    fn work(&mut self, work: &Work, translator: Translator) -> Result<()> {
        let [article, requirement, note] =
            [msg!("label-article"), msg!("column-requirement"), msg!("yard-notes")]
                .map(|it| translator.say(it));
        let (top, headers) = (self.row, [article, requirement, note, work.price_label.clone()]);
        self.sheet.write_row_with_format(top, 0, headers, &ruled().set_bold())?.set_repeat_rows(top, top)?;
        self.row += 1;
        let price = ruled().set_num_format(MONEY).set_background_color(0xFF_FBE6);
        for visit in &work.visits {
            self.across(0, &visit.heading, &heading())?;
            for part in &visit.parts {
                self.across(0, &part.title, &wrapped().set_bold().set_background_color(0xEE_EEEE))?;
                for job in &part.jobs {
                    self.sheet.write_blank(self.row, LAST, &price)?;
                    self.job(job)?;
                }
            }
        }
        self.total(&translator.say(msg!("plan-total")), top, 0.0)?;
        if !work.to_confirm.is_empty() {
            self.paragraph(&translator.say(msg!("plan-to-confirm")), &heading())?;
        }
        work.to_confirm.iter().try_for_each(|job| self.job(job))
    }

    fn cost(&mut self, cost: &Cost, translator: Translator) -> Result<()> {
        let (top, [year, figures @ ..]) = (self.row, super::year_headers(cost, translator));
        self.sheet.set_print_fit_to_pages(1, 1).write_string_with_format(top, 0, year, &heading())?;
        self.sheet.write_row_with_format(top, 1, figures, &heading().set_align(FormatAlign::Right))?;
        self.row += 1;
        for (year, it) in super::years(cost, translator) {
            let (counts, sum) = ([it.items as f64, it.without_cost as f64], it.cost.map(Decimal::as_f64));
            self.sheet.write_string_with_format(self.row, 0, year, &ruled())?;
            self.sheet.write_row_with_format(self.row, 1, counts, &ruled())?;
            self.sheet.write_with_format(self.row, LAST, sum, &ruled().set_num_format(MONEY))?;
            self.row += 1;
        }
        self.sum(top, 1, cost.totals.items as f64, ruled().set_bold())?;
        self.sum(top, 2, cost.totals.without_cost as f64, ruled().set_bold())?;
        self.total(&translator.say(msg!("plan-total")), top, cost.totals.cost.map_or(0.0, Decimal::as_f64))?;
        self.paragraph(&cost.completeness, &wrapped().set_bold())?;
        if !cost.uncertain.is_empty() {
            self.paragraph(&translator.say(msg!("bank-uncertain")), &heading())?;
        }
        cost.uncertain.iter().try_for_each(|it| self.across(0, &format!("• {it}"), &wrapped()))
    }
}
