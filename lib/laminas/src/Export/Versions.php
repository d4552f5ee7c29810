<?php

declare(strict_types=1);

namespace Xnode\Laminas\Export;

use Composer\InstalledVersions;
use Laminas\Filter\StringTrim;
use Laminas\Validator\AbstractValidator;
use Xnode\Core\LeftToServer;

/**
 * The exporter reads options from where Laminas keeps them. Another major version keeps them elsewhere, and would lose
 * them in silence.
 *
 * @internal
 */
final class Versions
{
    private const KNOWN_MAJORS = ['form' => 3, 'inputfilter' => 2, 'validator' => 2, 'filter' => 2, 'i18n' => 2];

    /** For an installation without Composer's list, or from a branch: methods that the next major version has lost. */
    private const LOST_METHODS = [
        'validator' => [AbstractValidator::class, 'getOptions'],
        'filter' => [StringTrim::class, 'getCharList'],
    ];

    /** @throws LeftToServer */
    public static function refuseUnknown(): void
    {
        foreach (self::KNOWN_MAJORS as $part => $known) {
            $hasLost = isset(self::LOST_METHODS[$part]) && ! method_exists(...self::LOST_METHODS[$part]);
            if ($hasLost || (self::major("laminas/laminas-{$part}") ?? $known) > $known) {
                throw new LeftToServer(
                    "The exporter knows version {$known} of laminas-{$part}, and would misread this newer one. "
                    . 'Upgrade xnode/laminas.',
                );
            }
        }
    }

    private static function major(string $package): ?int
    {
        $isListed = class_exists(InstalledVersions::class) && InstalledVersions::isInstalled($package);
        $version = $isListed ? (string) InstalledVersions::getVersion($package) : '';
        return preg_match('/^(\d+)\./', $version, $match) === 1 ? (int) $match[1] : null;
    }
}
