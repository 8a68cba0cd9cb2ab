// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FeeList} from "./FeeList.sol";
import {Fee, IFeeModule, IFreezable} from "./IModule.sol";
import {IRates, LabelledFee} from "./IRates.sol";
import {OwnedModule} from "./OwnedModule.sol";

/// @title A schedule of fees, the same for every host
/// @dev It only states the fees. The host works out the sums and moves the money.
contract Rates is IRates, IFreezable, OwnedModule {
    uint256 private constant MAX_FEES = 8;
    uint256 private constant MAX_LABEL_BYTES = 32;
    uint256 private constant MAX_BASIS_POINTS = 10_000;

    FeeList private _fees;
    string[] private _labels;

    /// @notice Sets up a new clone. Factory only.
    function initialize(address firstOwner, string calldata firstName, LabelledFee[] calldata firstFees) external {
        _initialize(firstOwner, firstName);
        _setFees(firstFees);
    }

    /// @inheritdoc IRates
    function setFees(LabelledFee[] calldata newFees) external onlyOwner {
        _setFees(newFees);
    }

    /// @inheritdoc IFeeModule
    function fees(address, uint256) external view returns (Fee[] memory result) {
        result = _fees.read();
    }

    /// @inheritdoc IRates
    function labelledFees() external view returns (LabelledFee[] memory) {
        Fee[] memory all = _fees.read();
        LabelledFee[] memory result = new LabelledFee[](all.length);
        for (uint256 i; i < all.length; ++i) result[i] = LabelledFee(_labels[i], all[i]);
        return result;
    }

    /// @notice True once its owner has renounced it.
    function isFrozen() external view returns (bool) {
        return owner() == address(0);
    }

    function supportsInterface(bytes4 id) public view override returns (bool) {
        return
            id == type(IFeeModule).interfaceId ||
            id == type(IFreezable).interfaceId ||
            id == type(IRates).interfaceId ||
            super.supportsInterface(id);
    }

    function _setFees(LabelledFee[] calldata newFees) private {
        if (newFees.length > MAX_FEES) revert TooManyRates(newFees.length, MAX_FEES);
        delete _labels;
        Fee[] memory all = new Fee[](newFees.length);
        for (uint256 i; i < all.length; ++i) {
            _check(i, newFees[i]);
            all[i] = newFees[i].fee;
            _labels.push(newFees[i].label);
        }
        _fees.write(all);
        emit FeesSet(newFees);
    }

    function _check(uint256 index, LabelledFee calldata entry) private view {
        uint256 length = bytes(entry.label).length;
        if (length == 0 || length > MAX_LABEL_BYTES) revert InvalidFeeLabel(index, length, MAX_LABEL_BYTES);
        Fee calldata fee = entry.fee;
        if (fee.recipient == address(0)) revert FeeWithoutRecipient(index);
        if (fee.amount == 0) revert FeeWithoutAmount(index);
        if (fee.percent) {
            if (fee.amount > MAX_BASIS_POINTS) revert FeePercentTooHigh(index, fee.amount, MAX_BASIS_POINTS);
        } else if (fee.currency != address(0) && fee.currency.code.length == 0) {
            revert InvalidFeeCurrency(index, fee.currency);
        }
    }
}
