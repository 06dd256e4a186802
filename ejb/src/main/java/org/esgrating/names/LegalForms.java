package org.esgrating.names;

import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The legal forms of Russia, Belarus and Kazakhstan, and the usual English ones, as they stand beside a name. */
final class LegalForms {
    private static final String SHORT = """
            ПАО АО ОАО ЗАО НАО ООО ОДО ТОО МКПАО МКАО МКООО СООО СЗАО СОАО ИООО ФГУП ГУП МУП РУП ЧУП УП ФКП \
            ФГБУ ФГАУ ГБУ АНО ИП PJSC JSC OJSC CJSC IPJSC LLC LLP LTD PLC INC GMBH""";

    private static final String FULL = """
            акционерное общество
            публичное акционерное общество
            непубличное акционерное общество
            открытое акционерное общество
            закрытое акционерное общество
            некоммерческое акционерное общество
            совместное закрытое акционерное общество
            совместное открытое акционерное общество
            общество с ограниченной ответственностью
            общество с дополнительной ответственностью
            совместное общество с ограниченной ответственностью
            иностранное общество с ограниченной ответственностью
            товарищество с ограниченной ответственностью
            международная компания публичное акционерное общество
            международная компания акционерное общество
            международная компания общество с ограниченной ответственностью
            федеральное государственное унитарное предприятие
            государственное унитарное предприятие
            муниципальное унитарное предприятие
            республиканское унитарное предприятие
            частное унитарное предприятие
            унитарное предприятие
            федеральное казённое предприятие
            федеральное государственное бюджетное учреждение
            федеральное государственное автономное учреждение
            государственное бюджетное учреждение
            автономная некоммерческая организация
            индивидуальный предприниматель
            joint stock company
            public joint stock company
            open joint stock company
            closed joint stock company
            limited liability company
            limited liability partnership
            public limited company""";

    private static final String FORM = Stream.concat(
                    FULL.lines().map(form -> Letters.fold(form).replace(" ", "[ -]?")),
                    Stream.of(SHORT.split(" ", -1))
                            .map(form -> Letters.fold(form).replaceAll("(.)(?=.)", "$1\\\\.?")))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .collect(Collectors.joining("|", "(?:", ")\\.?"));

    private static final String BRACKETED = "\\( ?" + FORM + " ?\\)";
    private static final Pattern BEFORE = Pattern.compile("^(?:" + BRACKETED + "|" + FORM + "(?=[ ,]))[ ,]{0,3}+");
    private static final Pattern AFTER = Pattern.compile("(?:[ ,]{0,3}+" + BRACKETED + "|[ ,]{1,3}+" + FORM + ")$");
    private static final Pattern ALONE = Pattern.compile(FORM + "|" + BRACKETED);

    private LegalForms() {}

    /** A folded name without the legal form before it and after it. */
    static String strip(String folded) {
        if (ALONE.matcher(folded).matches()) {
            return folded;
        }
        String name = AFTER.matcher(BEFORE.matcher(folded).replaceFirst("")).replaceFirst("");
        return name.isEmpty() ? folded : name;
    }
}
