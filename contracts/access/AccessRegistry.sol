// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessToken} from "./AccessToken.sol";
import {Status} from "./AccessTypes.sol";
import {ConnectionId} from "./ConnectionId.sol";
import {Caller} from "./core/Caller.sol";
import {Door} from "./core/Door.sol";
import {HandOverRounds} from "./core/HandOverRounds.sol";
import {Ledger} from "./core/Ledger.sol";
import {Links} from "./core/Links.sol";
import {Access, Kind, Store, TermsRecord} from "./core/Store.sol";
import {TermsBook} from "./core/TermsBook.sol";
import {AccessErrors} from "./interfaces/AccessErrors.sol";
import {AccessEvents} from "./interfaces/AccessEvents.sol";
import {IAccessMetadata} from "./interfaces/IAccessMetadata.sol";
import {IAccessRegistry} from "./interfaces/IAccessRegistry.sol";
import {IAccessRelay} from "./interfaces/IAccessRelay.sol";
import {IDiamondLoupe} from "./interfaces/IDiamondLoupe.sol";
import {IERC4902Connection, IERC4902Metadata, IERC4902Trust} from "./interfaces/IERC4902.sol";
import {Multicall} from "./Multicall.sol";
import {OrderSpender} from "./OrderSpender.sol";
import {Relay} from "./Relay.sol";
import {Router} from "./Router.sol";

/// @title Accesses, their connections and their money (draft ERC-4902)
/// @notice It has no owner, upgrade, pause or fee. Most functions are in `parts/`, and are called at this same address.
contract AccessRegistry is AccessToken, Router, Relay, Multicall, IAccessRegistry, AccessErrors, AccessEvents {
    bytes4 private constant ERC4906_ID = 0x49064906;

    constructor(address firstPart) Router(firstPart) {
        Store.root().spender = address(new OrderSpender());
    }

    /// @inheritdoc IAccessRegistry
    function withdrawEarnings(uint256 accessId, address currency, uint256 amount, address to) external nonReentrant {
        Caller.requireHolder(accessId);
        Ledger.withdrawEarnings(accessId, currency, amount, to);
    }

    /// @notice See `IERC4902Connection`.
    function isConnected(uint256 accessId, address account) external view returns (bool ok) {
        (ok, ) = Door.find(accessId, account);
    }

    /// @inheritdoc IAccessRegistry
    function openSerial(uint256 accessId, ConnectionId connectionId) external view returns (uint40) {
        Access storage access = Store.access(accessId);
        bool sold = access.heads[connectionId].flags & Links.HAS_SALE != 0;
        return sold && access.heads[connectionId].status == Status.Open ? access.sales[connectionId].serial : 0;
    }

    /// @inheritdoc IAccessRegistry
    function tenureOf(uint256 accessId) external view returns (uint256) {
        return Store.access(accessId).tenure;
    }

    /// @inheritdoc IAccessRegistry
    function currencyOf(uint256 accessId, uint8 role) external view returns (address) {
        TermsRecord storage terms = TermsBook.latest(accessId, role);
        if (terms.kind == Kind.None) revert UnknownRole(accessId, role);
        return terms.currency;
    }

    /// @inheritdoc IAccessRegistry
    function handOverRound(uint256 accessId, ConnectionId connectionId) external view returns (uint64) {
        return HandOverRounds.current(Store.access(accessId), connectionId);
    }

    /// @notice As `getMetadataUri`, but no URI that a holder sets can hide that a wrapped NFT is bound.
    function tokenURI(uint256 accessId) public view override returns (string memory) {
        return IAccessMetadata(address(this)).marketUri(accessId);
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return
            id == type(IERC4902Connection).interfaceId ||
            id == type(IERC4902Trust).interfaceId ||
            id == type(IERC4902Metadata).interfaceId ||
            id == type(IAccessRelay).interfaceId ||
            id == type(IDiamondLoupe).interfaceId ||
            id == ERC4906_ID ||
            super.supportsInterface(id);
    }
}
