package org.esgrating.web.pages.shell;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.el.ELContext;
import jakarta.el.ELResolver;
import jakarta.el.FunctionMapper;
import jakarta.el.VariableMapper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageResolverTest {

    public record Count(int answered, int asked) {

        public int getLeft() {
            return asked - answered;
        }

        public boolean isDone() {
            return asked == answered;
        }
    }

    private final PageResolver resolver = new PageResolver();
    private final ELContext context = new ELContext() {
        @Override
        public ELResolver getELResolver() {
            return resolver;
        }

        @Override
        public FunctionMapper getFunctionMapper() {
            return null;
        }

        @Override
        public VariableMapper getVariableMapper() {
            return null;
        }
    };

    @ParameterizedTest
    @CsvSource({"answered, 2", "left, 3", "done, false", "unknown, null"})
    void readsComponentsAndGettersWithNoHelpFromTheServer(String property, String value) {
        assertThat(String.valueOf(resolver.getValue(context, new Count(2, 5), property)))
                .isEqualTo(value);
        assertThat(context.isPropertyResolved()).isEqualTo(!property.equals("unknown"));
    }
}
