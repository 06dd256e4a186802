package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.access.Account;
import org.esgrating.access.AccountService;
import org.esgrating.access.ApiKey;
import org.esgrating.access.ApiKeyService;
import org.esgrating.access.NewAccount;
import org.esgrating.register.action.Limits;
import org.esgrating.ws.ratings.v1.XmlApiKey;
import org.esgrating.ws.ratings.v1.XmlChangeOwnPasswordRequest;
import org.esgrating.ws.ratings.v1.XmlCreateUserRequest;
import org.esgrating.ws.ratings.v1.XmlEntityLimit;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlIssueKeyRequest;
import org.esgrating.ws.ratings.v1.XmlIssueKeyResponse;
import org.esgrating.ws.ratings.v1.XmlListKeysRequest;
import org.esgrating.ws.ratings.v1.XmlListKeysResponse;
import org.esgrating.ws.ratings.v1.XmlListUsersResponse;
import org.esgrating.ws.ratings.v1.XmlPageRequest;
import org.esgrating.ws.ratings.v1.XmlRevokeKeyRequest;
import org.esgrating.ws.ratings.v1.XmlSetUserDisabledRequest;
import org.esgrating.ws.ratings.v1.XmlSetUserEntitiesRequest;
import org.esgrating.ws.ratings.v1.XmlSetUserPasswordRequest;
import org.esgrating.ws.ratings.v1.XmlSetUserRolesRequest;
import org.esgrating.ws.ratings.v1.XmlUser;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;
import org.jspecify.annotations.Nullable;

/** Accounts and their API keys. */
final class AccountOperations {

    private AccountOperations() {}

    static XmlUser createUser(XmlCreateUserRequest request) {
        NewAccount account =
                new NewAccount(request.getName(), request.getPassword(), request.getRole(), ids(request.getEntities()));
        return user(accounts().create(account, request.getIdempotencyKey()));
    }

    static XmlUser getUser(XmlIdRequest request) {
        return user(accounts().get(request.getId()));
    }

    static XmlListUsersResponse listUsers(XmlPageRequest request) {
        int limit = Limits.pageSize("offset", Fields.offset(request), request.getLimit());
        XmlListUsersResponse xml = new XmlListUsersResponse();
        accounts()
                .list(Fields.offset(request), limit)
                .forEach(each -> xml.getUser().add(user(each)));
        xml.setTotal(accounts().count());
        return xml;
    }

    static XmlUser setUserRoles(XmlSetUserRolesRequest request) {
        return user(accounts().setRoles(request.getId(), request.getRole(), request.getIdempotencyKey()));
    }

    static XmlUser setUserEntities(XmlSetUserEntitiesRequest request) {
        return user(accounts().setEntities(request.getId(), ids(request.getEntities()), request.getIdempotencyKey()));
    }

    static XmlUser setUserPassword(XmlSetUserPasswordRequest request) {
        return user(accounts().setPassword(request.getId(), request.getPassword(), request.getIdempotencyKey()));
    }

    static XmlUser setUserDisabled(XmlSetUserDisabledRequest request) {
        return user(accounts().setDisabled(request.getId(), request.isDisabled(), request.getIdempotencyKey()));
    }

    static XmlUser getOwnUser() {
        return user(accounts().me());
    }

    static XmlUser changeOwnPassword(XmlChangeOwnPasswordRequest request) {
        return user(accounts()
                .changePassword(request.getCurrentPassword(), request.getPassword(), request.getIdempotencyKey()));
    }

    static XmlIssueKeyResponse issueKey(XmlIssueKeyRequest request) {
        ApiKey.Issued issued = keys().issue(request.getUser(), request.getLabel(), request.getIdempotencyKey());
        XmlIssueKeyResponse xml = key(new XmlIssueKeyResponse(), issued.key());
        xml.setKey(issued.secret());
        return xml;
    }

    static XmlListKeysResponse listKeys(XmlListKeysRequest request) {
        XmlListKeysResponse xml = new XmlListKeysResponse();
        keys().list(request.getUser()).forEach(each -> xml.getKey().add(key(new XmlApiKey(), each)));
        return xml;
    }

    static XmlApiKey revokeKey(XmlRevokeKeyRequest request) {
        return key(new XmlApiKey(), keys().revoke(request.getUser(), request.getId(), request.getIdempotencyKey()));
    }

    private static @Nullable List<Long> ids(@Nullable XmlEntityLimit limit) {
        return limit == null ? null : limit.getEntity();
    }

    private static XmlUser user(Account account) {
        XmlUser xml = new XmlUser();
        xml.setId(account.id());
        xml.setName(account.name());
        xml.getRole().addAll(account.roles());
        List<Long> entities = account.entities();
        if (entities != null) {
            xml.setEntities(new XmlEntityLimit());
            xml.getEntities().getEntity().addAll(entities);
        }
        xml.setDisabled(account.disabled());
        xml.setCreatedAt(Xml.dateTime(account.createdAt()));
        return xml;
    }

    private static <X extends XmlApiKey> X key(X xml, ApiKey key) {
        xml.setId(key.id());
        xml.setUser(key.accountId());
        xml.setLabel(key.label());
        xml.setPrefix(key.prefix());
        xml.setCreatedAt(Xml.dateTime(key.createdAt()));
        xml.setRevokedAt(Xml.dateTime(key.revokedAt()));
        return xml;
    }

    private static AccountService accounts() {
        return SoapCall.bean(AccountService.class);
    }

    private static ApiKeyService keys() {
        return SoapCall.bean(ApiKeyService.class);
    }
}
