package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.access.AccountService;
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
import org.jspecify.annotations.Nullable;

/** Accounts and their API keys. */
final class AccountOperations {

    private AccountOperations() {}

    static XmlUser createUser(XmlCreateUserRequest request) {
        NewAccount account =
                new NewAccount(request.getName(), request.getPassword(), request.getRole(), ids(request.getEntities()));
        return AccountMapper.XML.user(accounts().create(account, request.getIdempotencyKey()));
    }

    static XmlUser getUser(XmlIdRequest request) {
        return AccountMapper.XML.user(accounts().get(request.getId()));
    }

    static XmlListUsersResponse listUsers(XmlPageRequest request) {
        int limit = Limits.pageSize("offset", Fields.offset(request), request.getLimit());
        return AccountMapper.XML.users(
                accounts().list(Fields.offset(request), limit), accounts().count());
    }

    static XmlUser setUserRoles(XmlSetUserRolesRequest request) {
        return AccountMapper.XML.user(
                accounts().setRoles(request.getId(), request.getRole(), request.getIdempotencyKey()));
    }

    static XmlUser setUserEntities(XmlSetUserEntitiesRequest request) {
        return AccountMapper.XML.user(
                accounts().setEntities(request.getId(), ids(request.getEntities()), request.getIdempotencyKey()));
    }

    static XmlUser setUserPassword(XmlSetUserPasswordRequest request) {
        return AccountMapper.XML.user(
                accounts().setPassword(request.getId(), request.getPassword(), request.getIdempotencyKey()));
    }

    static XmlUser setUserDisabled(XmlSetUserDisabledRequest request) {
        return AccountMapper.XML.user(
                accounts().setDisabled(request.getId(), request.isDisabled(), request.getIdempotencyKey()));
    }

    static XmlUser getOwnUser() {
        return AccountMapper.XML.user(accounts().me());
    }

    static XmlUser changeOwnPassword(XmlChangeOwnPasswordRequest request) {
        return AccountMapper.XML.user(accounts()
                .changePassword(request.getCurrentPassword(), request.getPassword(), request.getIdempotencyKey()));
    }

    static XmlIssueKeyResponse issueKey(XmlIssueKeyRequest request) {
        return AccountMapper.XML.issued(
                keys().issue(request.getUser(), request.getLabel(), request.getIdempotencyKey()));
    }

    static XmlListKeysResponse listKeys(XmlListKeysRequest request) {
        XmlListKeysResponse xml = new XmlListKeysResponse();
        keys().list(request.getUser()).forEach(each -> xml.getKey().add(AccountMapper.XML.key(each)));
        return xml;
    }

    static XmlApiKey revokeKey(XmlRevokeKeyRequest request) {
        return AccountMapper.XML.key(keys().revoke(request.getUser(), request.getId(), request.getIdempotencyKey()));
    }

    private static @Nullable List<Long> ids(@Nullable XmlEntityLimit limit) {
        return limit == null ? null : limit.getEntity();
    }

    private static AccountService accounts() {
        return SoapCall.bean(AccountService.class);
    }

    private static ApiKeyService keys() {
        return SoapCall.bean(ApiKeyService.class);
    }
}
