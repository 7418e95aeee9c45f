"""The commonest patterns of English endings, by which a fan spells a gloss's forms briefly.

Each gives the endings of a verb's five forms. A noun takes the first two.
"""

from tapes.english.gloss import Kind

FORMS_OF = {Kind.NOUN: 2, Kind.VERB: 5, Kind.MODAL: 5}  # any other kind has one

REGULAR = ("", "s", "ed", "ed", "ing")
INVARIABLE = ("", "", "", "", "")

# The stem of an example, and then the endings.
_TABLE = """
    mov     e es ed ed ing
    push    - es ed ed ing
    carr    y ies ied ied ying
    d       ie ies ied ied ying
    fit     - s ted ted ting
    stop    - s ped ped ping
    stir    - s red red ring
    put     - s - - ting
    sen     d ds t t ding
    la      y ys id id ying
    ma      ke kes de de king
    ke      ep eps pt pt eping
    t       ake akes ook aken aking
    under   go goes went gone going
    c       ome omes ame ome oming
    gr      ow ows ew own owing
    dr      aw aws ew awn awing
    br      ing ings ought ought inging
    g       ive ives ave iven iving
    dr      ive ives ove iven iving
    r       ise ises ose isen ising
    wr      ite ites ote itten iting
    g       et ets ot otten etting
    s       it its at at itting
    h       old olds eld eld olding
    t       ell ells old old elling
    sp      eak eaks oke oken eaking
    f       ind inds ound ound inding
    st      and ands ood ood anding
"""

PATTERNS = (
    REGULAR,
    INVARIABLE,
    *(
        tuple(ending.strip("-") for ending in line.split()[1:])
        for line in _TABLE.strip().splitlines()
    ),
)
