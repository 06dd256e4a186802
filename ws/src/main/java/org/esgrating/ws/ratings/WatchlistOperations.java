package org.esgrating.ws.ratings;

import java.time.LocalDate;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.watchlist.WatchlistService;
import org.esgrating.register.webhook.WebhookRequest;
import org.esgrating.register.webhook.WebhookService;
import org.esgrating.ws.common.v1.XmlRequest;
import org.esgrating.ws.ratings.v1.Ratings;
import org.esgrating.ws.ratings.v1.XmlAddWebhookRequest;
import org.esgrating.ws.ratings.v1.XmlAddWebhookResponse;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioResponse;
import org.esgrating.ws.ratings.v1.XmlAssessWatchlistRequest;
import org.esgrating.ws.ratings.v1.XmlAssessWatchlistResponse;
import org.esgrating.ws.ratings.v1.XmlIdRequest;
import org.esgrating.ws.ratings.v1.XmlListWatchlistsResponse;
import org.esgrating.ws.ratings.v1.XmlListWebhooksResponse;
import org.esgrating.ws.ratings.v1.XmlReadWatchlistChangesRequest;
import org.esgrating.ws.ratings.v1.XmlReadWatchlistChangesResponse;
import org.esgrating.ws.ratings.v1.XmlSaveWatchlistRequest;
import org.esgrating.ws.ratings.v1.XmlWatchlist;
import org.esgrating.ws.ratings.v1.XmlWebhook;
import org.esgrating.ws.soap.SoapCall;
import org.esgrating.ws.soap.Xml;

/** Saved portfolios, what changes in them, and webhooks. */
public interface WatchlistOperations extends Ratings {
    @Override
    default XmlWatchlist saveWatchlist(XmlSaveWatchlistRequest request) {
        return SoapCall.answer(call -> WatchlistMapper.XML.watchlist(watchlists()
                .save(
                        request.getId(),
                        request.getName(),
                        request.getPosition().stream()
                                .map(BankOperations::position)
                                .toList(),
                        request.getIdempotencyKey())));
    }

    @Override
    default XmlListWatchlistsResponse listWatchlists(XmlRequest request) {
        return SoapCall.answer(call -> {
            XmlListWatchlistsResponse xml = new XmlListWatchlistsResponse();
            watchlists().list().forEach(each -> xml.getWatchlist().add(WatchlistMapper.XML.watchlist(each)));
            return xml;
        });
    }

    @Override
    default XmlWatchlist deleteWatchlist(XmlIdRequest request) {
        return SoapCall.answer(
                call -> WatchlistMapper.XML.watchlist(watchlists().delete(request.getId())));
    }

    @Override
    default XmlAssessWatchlistResponse assessWatchlist(XmlAssessWatchlistRequest request) {
        return SoapCall.answer(call -> {
            LocalDate asOf = Xml.date("asOf", request.getAsOf(), call.faults());
            Portfolio portfolio =
                    call.faults().checkWith(() -> watchlists().assess(request.getId(), request.getMethodology(), asOf));
            return new Assessed(BankOperations.portfolio(
                    BankOperations.qualified(portfolio, request.isWithQualifications()), true, call.language()));
        });
    }

    @Override
    default XmlReadWatchlistChangesResponse readWatchlistChanges(XmlReadWatchlistChangesRequest request) {
        return SoapCall.answer(call -> WatchlistMapper.XML.feed(
                watchlists().changes(request.getId(), request.getAfter(), request.getLimit()), call.language()));
    }

    @Override
    default XmlAddWebhookResponse addWebhook(XmlAddWebhookRequest request) {
        return SoapCall.answer(call -> WatchlistMapper.XML.added(webhooks()
                .add(
                        new WebhookRequest(
                                request.getUrl(), request.getWatchlist(), request.getAfter(), call.language()),
                        request.getIdempotencyKey())));
    }

    @Override
    default XmlListWebhooksResponse listWebhooks(XmlRequest request) {
        return SoapCall.answer(call -> {
            XmlListWebhooksResponse xml = new XmlListWebhooksResponse();
            webhooks().list().forEach(each -> xml.getWebhook().add(WatchlistMapper.XML.webhook(each)));
            return xml;
        });
    }

    @Override
    default XmlWebhook resumeWebhook(XmlIdRequest request) {
        return SoapCall.answer(call -> WatchlistMapper.XML.webhook(webhooks().resume(request.getId())));
    }

    @Override
    default XmlWebhook deleteWebhook(XmlIdRequest request) {
        return SoapCall.answer(call -> WatchlistMapper.XML.webhook(webhooks().delete(request.getId())));
    }

    /** Shares the portfolio's lists, so that its positions are still made as they are written. */
    final class Assessed extends XmlAssessWatchlistResponse {
        Assessed(XmlAssessPortfolioResponse portfolio) {
            asOf = portfolio.getAsOf();
            total = portfolio.getTotal();
            withoutExposure = portfolio.getWithoutExposure();
            breakdown = portfolio.getBreakdown();
            position = portfolio.getPosition();
        }
    }

    private static WatchlistService watchlists() {
        return SoapCall.bean(WatchlistService.class);
    }

    private static WebhookService webhooks() {
        return SoapCall.bean(WebhookService.class);
    }
}
