package org.esgrating.web.demo;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.Scheme;
import org.jspecify.annotations.Nullable;

/** The invented entities, parents first. Most companies are those of the example rankings. */
enum Cast {
    LESOGORYE("region", "Лесогорская область (вымышленный регион)", null, null),
    STEPNOY("region", "Степноозёрский край (вымышленный регион)", null, null),
    YASNOBOR("city", "Яснобор (вымышленный город)", null, LESOGORYE),
    TIKHOVODSK("city", "Тиховодск (вымышленный город)", null, STEPNOY),
    SPLAV("company", "ПАО «Северный сплав» (вымышленная компания)", "Металлургия", null),
    RUDNY("company", "АО «Рудный яр» (вымышленная компания)", "Металлургия", null),
    PROKAT("company", "ООО «Прокат-7» (вымышленная компания)", "Металлургия", SPLAV),
    LYUTIK("company", "Банк «Лютик» (вымышленная компания)", "Банки", null),
    CHABRETS("company", "Банк «Чабрец» (вымышленная компания)", "Банки", null),
    REYS("company", "АО «Дальний рейс» (вымышленная компания)", "Грузоперевозки", null),
    LAVKA("company", "ООО «Лавка у дома» (вымышленная компания)", "Розничная торговля", null),
    KHIMVOLNA("company", "АО «Химволна» (вымышленная компания)", "Химия", null),
    TEPLO("company", "АО «Яснобор-Тепло» (вымышленная компания)", "Энергетика", YASNOBOR),
    OBEREG("company", "АО «Оберег-Полис» (вымышленная компания)", "Страхование", null),
    BAYT("company", "ООО «Байт и бит» (вымышленная компания)", "Информационные технологии", null),
    KOLOS("company", "ООО «Синий колос» (вымышленная компания)", "Сельское хозяйство", null);

    /** Gives the first three companies the INNs of the example portfolio. */
    private static final int BEFORE_FIRST_INN = 1_234_562;

    private final String kind;
    private final String title;
    private final @Nullable String industry;
    private final @Nullable Cast parent;

    Cast(String kind, String title, @Nullable String industry, @Nullable Cast parent) {
        this.kind = kind;
        this.title = title;
        this.industry = industry;
        this.parent = parent;
    }

    /** Codes start with 00, which is no region's, so that none can be a real entity's. */
    EntityDraft draft(Map<Cast, Long> created) {
        int serial = created.size() + 1;
        Map<Scheme, String> identifiers = kind.equals("company")
                ? Map.of(
                        Scheme.INN, checked(Scheme.INN, "%09d".formatted(BEFORE_FIRST_INN + serial)),
                        Scheme.OGRN, checked(Scheme.OGRN, "10000%07d".formatted(serial)))
                : Map.of(Scheme.OKTMO, "00%03d000".formatted(serial));
        return new EntityDraft(
                kind, title, List.of(), identifiers, industry, parent == null ? null : created.get(parent));
    }

    private static String checked(Scheme scheme, String digits) {
        return IntStream.range(0, 10)
                .mapToObj(last -> digits + last)
                .filter(code -> scheme.read(code).isPresent())
                .findFirst()
                .orElseThrow();
    }
}
