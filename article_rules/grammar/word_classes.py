"""The closed classes of words that learners' grammars list."""


def _words(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


ORDINALS = _words("first second third fourth fifth sixth seventh eighth ninth tenth last next")
AMOUNTS = _words("few little lot bit couple dozen hundred thousand million billion")
AMOUNTS_WITH_OF = _words("number variety range")
QUANTIFIERS = _words("most many much several more fewer less enough")
PARTS = _words("one two three some most many much all each both none any several few half either")
UNIQUE = _words("sun moon earth world sky universe internet equator environment horizon planet")
UNIQUE |= _words("atmosphere public")

WEEKDAYS = _words("monday tuesday wednesday thursday friday saturday sunday")
MONTHS = _words(
    "january february march april may june july august september october november december"
)
HOLIDAYS = _words("christmas easter halloween ramadan")
SEASONS = _words("spring summer autumn winter")
UNITS_OF_TIME = _words("second minute hour day night week weekend month term year")
TIMES_WITH_THE = _words("morning afternoon evening weekend past present future daytime") | SEASONS
TIMES_AFTER_AT = _words("night noon midday midnight dawn dusk sunrise sunset")
FREQUENCIES = _words("once twice times")

MEALS = _words("breakfast brunch lunch dinner supper")
TRANSPORT = _words(
    "air bicycle bike boat bus car coach email ferry mail metro motorbike phone plane post rail"
    " sea ship subway taxi telephone train tram tube underground"
)
INSTITUTIONS = _words("bed church class college court hospital jail prison school university work")
INSTRUMENTS = _words("cello clarinet drum flute guitar harp organ piano saxophone trumpet violin")
SPORTS = _words(
    "badminton baseball basketball chess cricket football golf hockey judo karate rugby soccer"
    " tennis volleyball"
)
SUBJECTS = _words(
    "biology chemistry economics geography math mathematics maths philosophy physics psychology"
)
SUBJECTS_WHEN_STUDIED = _words("art engineering history law literature medicine music science")
LANGUAGES = _words(
    "arabic chinese dutch english french german greek hindi italian japanese korean latin"
    " mandarin polish portuguese russian spanish swedish thai turkish vietnamese"
)
LANGUAGE_VERBS = _words("speak learn study teach understand know use practise practice improve")
AILMENTS = _words("backache cold cough earache fever headache stomachache toothache")
LIGHT_VERBS = _words("have take give go")
ACTIVITIES = _words(
    "bath break chat drink drive hug kiss laugh look nap rest ride run shower smile stroll swim"
    " talk try walk wash"
)
GROUPS = _words(
    "blind british chinese dead deaf disabled dutch elderly english french homeless injured irish"
    " japanese old poor rich sick spanish swiss unemployed wealthy wounded young"
)

TITLES = _words("mr mrs ms miss dr doctor professor prof sir aunt uncle")
COUNTRIES_WITH_THE = _words("uk us usa uae ussr netherlands philippines")
COUNTRY_NOUNS = _words("kingdom republic states emirates")
WATERS_AND_RANGES = _words(
    "river sea ocean canal channel gulf desert mountains islands alps andes himalayas pyrenees"
    " rockies atlantic pacific mediterranean sahara nile thames danube rhine"
)
NUMBERED = _words(
    "chapter exercise figure flight gate grade lesson level line number page part platform"
    " question room section size stage step table unit"
)
