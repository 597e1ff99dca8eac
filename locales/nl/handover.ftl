# The plans for a yard and a bank, and the pages that lead to them.

bank-open = { $count ->
        [one] 1 post hangt af van een open vraag over het schip en kan verschuiven of vervallen.
       *[other] { $count } posten hangen af van open vragen over het schip en kunnen verschuiven of vervallen.
    }
bank-complies = { $count ->
        [one] 1 eis is weggelaten omdat het schip er volgens de eigenaar aan voldoet. De commissie van deskundigen heeft dat niet bevestigd.
       *[other] { $count } eisen zijn weggelaten omdat het schip er volgens de eigenaar aan voldoet. De commissie van deskundigen heeft dat niet bevestigd.
    }
bank-needs-work = { $count ->
        [one] Bij 1 post is volgens eigen oordeel of meting van de eigenaar werk nodig.
       *[other] Bij { $count } posten is volgens eigen oordeel of meting van de eigenaar werk nodig.
    }
bank-warnings = { $count ->
        [one] In het volledige plan staat 1 waarschuwing over dit schip. Vraag de eigenaar ernaar.
       *[other] In het volledige plan staan { $count } waarschuwingen over dit schip. Vraag de eigenaar ernaar.
    }
bank-more-assumptions = Overige aannames in het volledige plan: { $count }.
bank-title = Aanpassingskosten van { $name }
bank-introduction = Het werk dat nodig wordt naarmate de overgangsbepalingen van ES-TRIN aflopen. De bedragen zijn opgetelde ramingen van de eigenaar in { $currency }, geen offertes. Wat al geldt, telt mee in het lopende jaar.
bank-without-estimate = Posten zonder raming, dus niet in het totaal: { $count } van { $items }.
bank-uncertain = Wat onzeker is
bank-projected = Latere vernieuwingen van het certificaat zijn een prognose ({ $years }). Valt er een eerder of later, dan kan het werk meeschuiven.
bank-left-out = De ramingen voor wat is weggelaten bedragen { $currency } { $cost }.
bank-announced = Aangekondigd voor een latere editie, niet bevestigd en hierboven niet verwerkt: { $change }
yard-title = Werfplan voor { $name }
yard-introduction = Posten om na te zien en te prijzen: { $items }, per werfbeurt en deel van het schip. Aan sommige voldoet het schip misschien al. Bij (?) kan de post door een open vraag verschuiven of vervallen.
yard-price = Prijs ({ $currency })
yard-notes = Notities van de eigenaar
yard-visit-total = Totaal voor deze werfbeurt
cost-in = Kosten ({ $currency })
handover-edition = Editie
handover-format = een plan voor werf of bank bestaat niet in dit formaat. Kies html, xlsx of table.
handover-one-vessel = een plan voor werf of bank gaat over één schip. Geef precies één naam of ENI.
problem-currency = "{ $value }" is geen valutacode. Geef drie letters, zoals EUR of CHF.
plan-to-confirm = Te bevestigen bij de vernieuwing: voldoet volgens eigen oordeel of meting, dus is er geen werk gepland
plan-search = Naam of ENI
plan-vessels = Schepen: { $count }
plan-print-parts = Afdrukken, per reeks schepen
plan-excerpt = Schepen { $first } tot en met { $last } van { $count }. De totalen gelden alleen voor deze schepen.
work-yard = Plan voor de werf
work-yard-hint = Het werk en uw notities, zonder uw ramingen.
work-bank = Plan voor bank of koper
work-bank-hint = Eén pagina met de kosten per jaar.
work-full = Volledig plan
work-full-hint = Voor uzelf, met ramingen en waarschuwingen.
work-currency = Valuta
work-set-currency = Wijzigen
work-how = Vul uw ramingen in en sla ze op voordat u een plan opent. Maak een veld leeg om de raming te verwijderen.
work-fleet = Een grijs getal is dat van de vloot en telt tot u zelf iets invult.
work-save = Ramingen opslaan
