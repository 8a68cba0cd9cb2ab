// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721Metadata} from "@openzeppelin/contracts/token/ERC721/extensions/IERC721Metadata.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {Base64} from "@openzeppelin/contracts/utils/Base64.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {Json} from "../../common/Json.sol";
import {Fee} from "../../modules/IModule.sol";
import {ITrustModel} from "../../trust/ITrustModel.sol";
import {Terms} from "../../trust/TrustTypes.sol";
import {FeeMath} from "../core/FeeMath.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {Access, Store, TermsRecord} from "../core/Store.sol";
import {Deal, TermsBook} from "../core/TermsBook.sol";

/// @title The last part of the registry, which writes JSON and SVG
contract AccessMetadata {
    using Json for string;

    address private immutable ONE_TIME;
    address private immutable STREAM;
    address private immutable STAGES;
    address private immutable DEPOSIT;
    address private immutable OPERATOR;

    /// @param models Trust models 1 to 5, in order.
    constructor(address[5] memory models) {
        (ONE_TIME, STREAM, STAGES, DEPOSIT, OPERATOR) = (models[0], models[1], models[2], models[3], models[4]);
    }

    /// @notice See `IERC4902Trust`. `model` is 0 for a model other than the five.
    function terms(uint256 accessId, uint8 role) external view returns (string memory json) {
        Access storage access = Store.access(accessId);
        TermsRecord storage stored = TermsBook.record(accessId, role, TermsBook.currentVersion(accessId, role));
        Deal memory deal;
        TermsBook.read(stored, deal);
        Terms memory t = deal.terms;
        t.model = stored.model;
        // While a request is pending this shows the fees that it pinned. Otherwise a module could show low ones here,
        // and switch back to the pinned ones just before `trust`.
        Fee[] memory fees = access.requests == 0 ? FeeSchedules.quote(accessId) : FeeSchedules.get(access.schedule);
        uint256 model = _numberOf(t.model);

        json = json.number("model", model).account("currency", t.currency);
        json = json.amount("dueNow", FeeMath.withAddedUp(fees, t.currency, t.price) + t.deposit);
        json = json.text("name", access.roles[role].name).account("modelAddress", t.model);
        json = json.amount("price", t.price).amount("rate", t.rate).amount("deposit", t.deposit);
        json = json.number("duration", t.duration).number("maxAdvance", t.maxAdvance).account("agent", t.agent);
        json = json.flag("fungible", access.fungible).flag("continuousProofs", stored.continuous);
        json = json.list("fees", _describeFees(fees, t.currency));
        // An unknown model's text could add keys of its own, so it is not asked.
        return json.raw("details", model == 0 ? "{}" : ITrustModel(t.model).describe(t)).object();
    }

    /// @notice See `IERC4902Metadata`.
    function getMetadataUri(uint256 accessId) external view returns (string memory) {
        IERC721(address(this)).ownerOf(accessId);
        Access storage access = Store.access(accessId);
        if (bytes(access.uri).length != 0) return access.uri;
        string memory uri = access.wrapped ? _uriOf(access.collection, access.tokenId) : "";
        return bytes(uri).length != 0 ? uri : _generated(accessId);
    }

    /// @notice The collection's metadata (ERC-7572).
    function contractURI() external pure returns (string memory) {
        return
            _document(
                "Latchkey Access",
                "Each token is an access. Its holder sets the terms and earns what members pay.",
                0
            );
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

    function _generated(uint256 accessId) private pure returns (string memory) {
        return _document(string.concat("Access #", Strings.toString(accessId)), "An access on Latchkey.", accessId);
    }

    /// @dev The picture is a keyhole, on a colour that follows from `seed`.
    function _document(
        string memory name,
        string memory description,
        uint256 seed
    ) private pure returns (string memory) {
        string memory svg = string.concat(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'><rect width='100' height='100' fill='hsl(",
            Strings.toString((seed * 137 + 230) % 360),
            ",55%,42%)'/><circle cx='50' cy='42' r='12' fill='#fff'/><path d='M45 48h10l4 24H41z' fill='#fff'/></svg>"
        );
        string memory json = Json.text("", "name", name).text("description", description);
        json = json.text("image", string.concat("data:image/svg+xml;base64,", Base64.encode(bytes(svg))));
        return string.concat("data:application/json;base64,", Base64.encode(bytes(json.object())));
    }
}
