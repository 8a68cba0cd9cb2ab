// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Fee, IFeeModule} from "./IModule.sol";
import {INamedModule} from "./INamedModule.sol";

/// @notice A fee, with what payers are told it is for.
/// @param label Such as "Sales tax". From 1 to 32 bytes.
struct LabelledFee {
    string label;
    Fee fee;
}

/// @title A schedule of fees, the same for every host
/// @notice Its owner replaces it at any time. A connection keeps the schedule that its member accepted.
interface IRates is IFeeModule, INamedModule {
    event FeesSet(LabelledFee[] fees);

    error TooManyRates(uint256 count, uint256 limit);
    error InvalidFeeLabel(uint256 index, uint256 length, uint256 limit);
    error FeeWithoutRecipient(uint256 index);
    error FeeWithoutAmount(uint256 index);
    error FeePercentTooHigh(uint256 index, uint256 basisPoints, uint256 limit);
    /// @notice A flat fee's currency is neither ETH nor a contract.
    error InvalidFeeCurrency(uint256 index, address currency);

    /// @notice Replaces the schedule with up to 8 fees, in the order in which they apply. Owner only.
    function setFees(LabelledFee[] calldata newFees) external;

    /// @notice What `fees` answers, with the labels.
    function labelledFees() external view returns (LabelledFee[] memory);
}
