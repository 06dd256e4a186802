package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.access.Account;
import org.esgrating.access.ApiKey;
import org.esgrating.ws.ratings.v1.XmlApiKey;
import org.esgrating.ws.ratings.v1.XmlEntityLimit;
import org.esgrating.ws.ratings.v1.XmlIssueKeyResponse;
import org.esgrating.ws.ratings.v1.XmlListUsersResponse;
import org.esgrating.ws.ratings.v1.XmlUser;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;

/** Fills the XML classes of accounts and keys. */
@Mapper(config = XmlMapping.class)
interface AccountMapper {

    @SuppressWarnings("ClassInitializationDeadlock") // The generated class is reached only through this.
    AccountMapper XML = new AccountMapperImpl();

    @Mapping(target = "role", source = "roles")
    XmlUser user(Account account);

    XmlListUsersResponse users(List<Account> user, long total);

    @Mapping(target = "user", source = "accountId")
    XmlApiKey key(ApiKey key);

    @Mapping(target = ".", source = "key")
    @Mapping(target = "user", source = "key.accountId")
    @Mapping(target = "key", source = "secret")
    XmlIssueKeyResponse issued(ApiKey.Issued issued);

    default @Nullable XmlEntityLimit limit(@Nullable List<Long> entities) {
        if (entities == null) {
            return null;
        }
        XmlEntityLimit xml = new XmlEntityLimit();
        xml.getEntity().addAll(entities);
        return xml;
    }
}
