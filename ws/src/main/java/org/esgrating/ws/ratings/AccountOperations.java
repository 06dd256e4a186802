package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.access.AccountService;
import org.esgrating.access.ApiKeyService;
import org.esgrating.access.NewAccount;
import org.esgrating.register.action.Limits;
import org.esgrating.ws.common.v1.XmlRequest;
import org.esgrating.ws.ratings.v1.Ratings;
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
public interface AccountOperations extends Ratings {

    @Override
    default XmlUser createUser(XmlCreateUserRequest request) {
        return SoapCall.answer(call -> {
            NewAccount account = new NewAccount(
                    request.getName(), request.getPassword(), request.getRole(), ids(request.getEntities()));
            return AccountMapper.XML.user(accounts().create(account, request.getIdempotencyKey()));
        });
    }

    @Override
    default XmlUser getUser(XmlIdRequest request) {
        return SoapCall.answer(call -> AccountMapper.XML.user(accounts().get(request.getId())));
    }

    @Override
    default XmlListUsersResponse listUsers(XmlPageRequest request) {
        return SoapCall.answer(call -> {
            int limit = Limits.pageSize("offset", Fields.offset(request), request.getLimit());
            return AccountMapper.XML.users(
                    accounts().list(Fields.offset(request), limit), accounts().count());
        });
    }

    @Override
    default XmlUser setUserRoles(XmlSetUserRolesRequest request) {
        return SoapCall.answer(call -> AccountMapper.XML.user(
                accounts().setRoles(request.getId(), request.getRole(), request.getIdempotencyKey())));
    }

    @Override
    default XmlUser setUserEntities(XmlSetUserEntitiesRequest request) {
        return SoapCall.answer(call -> AccountMapper.XML.user(
                accounts().setEntities(request.getId(), ids(request.getEntities()), request.getIdempotencyKey())));
    }

    @Override
    default XmlUser setUserPassword(XmlSetUserPasswordRequest request) {
        return SoapCall.answer(call -> AccountMapper.XML.user(
                accounts().setPassword(request.getId(), request.getPassword(), request.getIdempotencyKey())));
    }

    @Override
    default XmlUser setUserDisabled(XmlSetUserDisabledRequest request) {
        return SoapCall.answer(call -> AccountMapper.XML.user(
                accounts().setDisabled(request.getId(), request.isDisabled(), request.getIdempotencyKey())));
    }

    @Override
    default XmlUser getOwnUser(XmlRequest request) {
        return SoapCall.answer(call -> AccountMapper.XML.user(accounts().me()));
    }

    @Override
    default XmlUser changeOwnPassword(XmlChangeOwnPasswordRequest request) {
        return SoapCall.answer(call -> AccountMapper.XML.user(accounts()
                .changePassword(request.getCurrentPassword(), request.getPassword(), request.getIdempotencyKey())));
    }

    @Override
    default XmlIssueKeyResponse issueKey(XmlIssueKeyRequest request) {
        return SoapCall.answer(call -> AccountMapper.XML.issued(
                keys().issue(request.getUser(), request.getLabel(), request.getIdempotencyKey())));
    }

    @Override
    default XmlListKeysResponse listKeys(XmlListKeysRequest request) {
        return SoapCall.answer(call -> {
            XmlListKeysResponse xml = new XmlListKeysResponse();
            keys().list(request.getUser()).forEach(each -> xml.getKey().add(AccountMapper.XML.key(each)));
            return xml;
        });
    }

    @Override
    default XmlApiKey revokeKey(XmlRevokeKeyRequest request) {
        return SoapCall.answer(call ->
                AccountMapper.XML.key(keys().revoke(request.getUser(), request.getId(), request.getIdempotencyKey())));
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
