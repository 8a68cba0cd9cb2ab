// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721Metadata} from "@openzeppelin/contracts/token/ERC721/extensions/IERC721Metadata.sol";
import {Base64} from "@openzeppelin/contracts/utils/Base64.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Json} from "../../common/Json.sol";
import {Fee} from "../../modules/IModule.sol";
import {ITrustModel} from "../../trust/ITrustModel.sol";
import {Terms} from "../../trust/TrustTypes.sol";
import {BoundNotice} from "../core/BoundNotice.sol";
import {FeeMath} from "../core/FeeMath.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {Access, Store, TermsRecord} from "../core/Store.sol";
import {TermsBook} from "../core/TermsBook.sol";
import {Texts} from "../core/Texts.sol";
import {IAccessMetadata} from "../interfaces/IAccessMetadata.sol";
import {Part} from "../Part.sol";
import {Date} from "../SaleTypes.sol";

/// @title The part of the registry that writes JSON and SVG
contract AccessMetadata is Part, IAccessMetadata {
    using Json for string;

    address private immutable ONE_TIME;
    address private immutable STREAM;
    address private immutable STAGES;
    address private immutable DEPOSIT;
    address private immutable OPERATOR;

    /// @param models Trust models 1 to 5, in order.
    constructor(address[5] memory models) Part(address(0)) {
        (ONE_TIME, STREAM, STAGES, DEPOSIT, OPERATOR) = (models[0], models[1], models[2], models[3], models[4]);
    }

    /// @notice See `IERC4902Trust`. `model` is 0 for a model other than the five.
    function terms(uint256 accessId, uint8 role) external view routed returns (string memory json) {
        Access storage access = Store.access(accessId);
        TermsRecord storage stored = TermsBook.record(accessId, role, TermsBook.currentVersion(accessId, role));
        Terms memory t = TermsBook.get(stored).terms;
        t.model = stored.model;
        // While a request is pending this shows the fees that it pinned. Otherwise a module could show low ones here,
        // and switch back to the pinned ones just before `trust`.
        Fee[] memory fees =
            access.requests == 0 ? FeeSchedules.quote(accessId) : FeeSchedules.get(accessId, access.schedule);
        uint256 model = _numberOf(t.model);

        json = json.number("model", model).account("currency", t.currency);
        json = json.amount("dueNow", FeeMath.dueNow(fees, t));
        json = json.text("name", access.roles[role].name).account("modelAddress", t.model);
        json = json.amount("price", t.price).amount("rate", t.rate).amount("deposit", t.deposit);
        json = json.number("duration", t.duration).number("maxAdvance", t.maxAdvance).account("agent", t.agent);
        Date storage date = stored.options.date;
        if (date.endsAt != 0) json = json.number("startsAt", date.startsAt).number("endsAt", date.endsAt);
        json = json.flag("fungible", access.fungible).flag("continuousProofs", stored.continuous);
        json = json.list("fees", _describeFees(fees, t.currency));
        // An unknown model's text could add keys of its own, so it is not asked.
        return json.raw("details", model == 0 ? "{}" : ITrustModel(t.model).describe(t)).object();
    }

    /// @notice See `IERC4902Metadata`.
    function getMetadataUri(uint256 accessId) external view routed returns (string memory) {
        bool isOwn = bytes(Texts.read(Store.access(accessId).uri)).length != 0;
        return isOwn ? _contentUri(accessId) : marketUri(accessId);
    }

    /// @inheritdoc IAccessMetadata
    function contractURI() external pure returns (string memory) {
        string memory about = "Each token is an access. Its holder sets the terms and earns what members pay.";
        return _document(Json.text("", "name", "Latchkey Access").text("description", about), 0);
    }

    /// @inheritdoc IAccessMetadata
    function marketUri(uint256 accessId) public view routed returns (string memory) {
        Access storage access = Store.access(accessId);
        string memory uri = _contentUri(accessId);
        if (!access.wrapped || (access.connections == 0 && access.unsettled == 0)) return uri;
        return _document(BoundNotice.describe(accessId).text("content_uri", uri), accessId);
    }

    function _contentUri(uint256 accessId) private view returns (string memory uri) {
        Store.holderOf(accessId);
        Access storage access = Store.access(accessId);
        uri = Texts.read(access.uri);
        if (bytes(uri).length == 0 && access.wrapped) uri = _uriOf(access.collection, access.tokenId);
        if (bytes(uri).length != 0) return uri;
        string memory name = string.concat("Access #", Strings.toString(accessId));
        return _document(Json.text("", "name", name).text("description", "An access on Latchkey."), accessId);
    }

    /// @dev Empty unless the answer is a string. `try` would not catch one that cannot be decoded.
    function _uriOf(address collection, uint256 tokenId) private view returns (string memory) {
        (bool ok, bytes memory answer) = collection.staticcall(abi.encodeCall(IERC721Metadata.tokenURI, (tokenId)));
        if (!ok || answer.length < 64) return "";
        (uint256 offset, uint256 length) = abi.decode(answer, (uint256, uint256));
        return offset == 32 && length <= answer.length - 64 ? abi.decode(answer, (string)) : "";
    }

    function _numberOf(address model) private view returns (uint256) {
        address[5] memory models = [ONE_TIME, STREAM, STAGES, DEPOSIT, OPERATOR];
        for (uint256 i; i < models.length; ++i) {
            if (models[i] == model) return i + 1;
        }
        return 0;
    }

    function _describeFees(Fee[] memory fees, address currency) private pure returns (string memory items) {
        for (uint256 i; i < fees.length; ++i) {
            Fee memory fee = fees[i];
            if (!fee.percent && fee.currency != currency) continue;
            string memory json = Json.account("", "recipient", fee.recipient).flag("additive", fee.additive);
            items = items.item(fee.percent ? json.number("bps", fee.amount) : json.amount("flat", fee.amount));
        }
    }

    /// @dev The picture is a keyhole, on a colour that follows from `seed`.
    function _document(string memory json, uint256 seed) private pure returns (string memory) {
        string memory svg = string.concat(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'><rect width='100' height='100' fill='hsl(",
            Strings.toString((seed * 137 + 230) % 360),
            ",55%,42%)'/><circle cx='50' cy='42' r='12' fill='#fff'/><path d='M45 48h10l4 24H41z' fill='#fff'/></svg>"
        );
        json = json.text("image", string.concat("data:image/svg+xml;base64,", Base64.encode(bytes(svg))));
        return string.concat("data:application/json;base64,", Base64.encode(bytes(json.object())));
    }
}
