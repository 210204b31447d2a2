"""English words that the spelling rules do not cover. The lists are model-written."""

from metamorpho_tm.languages.word_lists import pairs, words

PLURALS = pairs(
    """child:children man:men woman:women person:people foot:feet tooth:teeth goose:geese mouse:mice
    ox:oxen criterion:criteria phenomenon:phenomena datum:data medium:media bacterium:bacteria curriculum:curricula
    erratum:errata addendum:addenda stratum:strata matrix:matrices vertex:vertices appendix:appendices radius:radii
    nucleus:nuclei stimulus:stimuli fungus:fungi alumnus:alumni corpus:corpora genus:genera axis:axes quiz:quizzes
    leaf:leaves loaf:loaves thief:thieves half:halves calf:calves shelf:shelves self:selves wolf:wolves scarf:scarves
    knife:knives life:lives wife:wives hero:heroes potato:potatoes tomato:tomatoes echo:echoes veto:vetoes
    embargo:embargoes torpedo:torpedoes stomach:stomachs epoch:epochs monarch:monarchs tech:techs this:these
    that:those"""
)
UNCHANGED_PLURALS = words("sheep deer fish series species means aircraft spacecraft offspring chassis")
UNCOUNTABLE = words(
    """information software hardware firmware equipment advice furniture data metadata feedback knowledge luggage
    baggage news research evidence music traffic money"""
)
REGULAR_IN_MAN = frozenset({"human", "german", "roman", "shaman", "talisman", "ottoman"})

VERBS = pairs(
    """arise:arose:arisen awake:awoke:awoken bear:bore:borne beat:beat:beaten become:became:become
        begin:began:begun bend:bent bet:bet bid:bid bind:bound bite:bit:bitten bleed:bled blow:blew:blown
        break:broke:broken breed:bred bring:brought broadcast:broadcast build:built burst:burst buy:bought cast:cast
        catch:caught choose:chose:chosen cling:clung come:came:come cost:cost creep:crept cut:cut deal:dealt dig:dug
        do:did:done draw:drew:drawn drink:drank:drunk drive:drove:driven eat:ate:eaten fall:fell:fallen feed:fed
        feel:felt fight:fought find:found flee:fled fly:flew:flown forbid:forbade:forbidden forget:forgot:forgotten
        forgive:forgave:forgiven freeze:froze:frozen get:got give:gave:given go:went:gone grind:ground
        grow:grew:grown hang:hung have:had hear:heard hide:hid:hidden hit:hit hold:held hurt:hurt keep:kept
        know:knew:known lay:laid lead:led leave:left lend:lent let:let lie:lay:lain light:lit lose:lost make:made
        mean:meant meet:met pay:paid put:put quit:quit read:read ride:rode:ridden ring:rang:rung rise:rose:risen
        run:ran:run say:said see:saw:seen seek:sought sell:sold send:sent set:set shake:shook:shaken shed:shed
        shine:shone shoot:shot show:showed:shown shrink:shrank:shrunk shut:shut sing:sang:sung sink:sank:sunk
        sit:sat sleep:slept slide:slid speak:spoke:spoken spend:spent spin:spun split:split spread:spread
        spring:sprang:sprung stand:stood steal:stole:stolen stick:stuck sting:stung strike:struck swear:swore:sworn
        sweep:swept swim:swam:swum swing:swung take:took:taken teach:taught tear:tore:torn tell:told think:thought
        throw:threw:thrown wake:woke:woken wear:wore:worn weep:wept win:won wind:wound write:wrote:written"""
)
"""The past tense, and after a colon the past participle where it differs."""
VERB_PREFIXES = ("", "re", "un", "over", "under", "out", "mis", "up", "with", "off", "fore", "in", "pre")
MODALS = words("can could may might must shall should will would ought")
# Longer words double their last consonant only when the last syllable is stressed.
DOUBLING = words(
    """admit commit emit omit permit submit transmit refer prefer defer infer confer transfer occur incur recur concur
    control patrol compel expel propel excel equip regret format program debug unzip unwrap unpin unplug remap embed
    begin forget forbid deter overlap fulfil"""
)
COMPARED = {
    "good": ("better", "best"), "well": ("better", "best"), "bad": ("worse", "worst"), "far": ("further", "furthest"),
    "many": ("more", "most"), "much": ("more", "most"), "little": ("less", "least"),
}  # fmt: skip
